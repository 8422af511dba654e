// Command flowshop plans a flow shop without a window.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"flowshop/internal/front/cli"
)

func main() {
	// The first Ctrl-C stops the search and keeps its best plan; a later one ends
	// the program. Wrappers such as timeout deliver one signal twice, hence the pause.
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, release) })
	os.Exit(cli.Run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
