//go:build unix

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// asProgram makes the test binary act as flowshop, so that it can be sent a real signal.
const asProgram = "FLOWSHOP_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	m.Run()
}

func TestCtrlC_PrintsAndWritesTheBestPlanSoFar(t *testing.T) {
	out := filepath.Join(t.TempDir(), "plan.csv")
	var order []string
	for j := range 50 {
		order = append(order, fmt.Sprint("J", j+1))
	}
	// Freezing the second job earns a notice, which shows that the input has been read.
	program := exec.CommandContext(t.Context(), os.Args[0],
		"solve", "ta051", "--method", "ig,neh", "--time", "5m",
		"--order", strings.Join(order, ","), "--freeze", "J2", "--out", out)
	var stdout bytes.Buffer
	program.Env, program.Stdout = append(os.Environ(), asProgram+"=1"), &stdout
	pipe, err := program.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	stderr := bufio.NewReader(pipe)
	if line, _ := stderr.ReadString('\n'); !strings.Contains(line, "frozen") {
		t.Fatalf("it began with %q", line)
	}
	if err := program.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(stderr)
	told := bytes.Contains(rest, []byte("Interrupted")) && bytes.Contains(rest, []byte("Not run: neh"))
	if err := program.Wait(); err != nil || !told {
		t.Errorf("it ended with %v and said %q", err, rest)
	}
	if _, printed, _ := strings.Cut(stdout.String(), "Order: J2, "); strings.Count(printed, "J") != 49 {
		t.Errorf("it printed %q", stdout.String())
	}
	if written, _ := os.ReadFile(out); bytes.Count(written, []byte("\n")) != 1+50*20 {
		t.Errorf("it wrote %.100q", written)
	}
}
