package e2e

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// BenchmarkStart reports the time to the first frame.
func BenchmarkStart(b *testing.B) {
	d := newDesktop(b)
	var times []time.Duration
	for b.Loop() {
		w := d.start()
		times = append(times, w.drawn)
		w.quit()
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds(), "median-s")
	b.ReportMetric(times[len(times)-1].Seconds(), "worst-s")
}

// BenchmarkIdle reports the share of one core that a solved plan on screen takes.
func BenchmarkIdle(b *testing.B) {
	w := newDesktop(b).start("ta001")
	w.untilTitle("ta001")
	w.see("ctrl+r")
	time.Sleep(6 * time.Second)
	before := w.processorTime()
	for b.Loop() {
		time.Sleep(time.Second)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(100*(w.processorTime()-before).Seconds()/b.Elapsed().Seconds(), "%core")
}

func (w *window) processorTime() (total time.Duration) {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/schedstat", w.cmd.Process.Pid))
	for _, path := range threads {
		stat, err := os.ReadFile(path)
		w.check(err)
		var spent time.Duration
		_, err = fmt.Sscan(string(stat), &spent)
		w.check(err)
		total += spent
	}
	return total
}

// BenchmarkKill kills the program while it is edited and saved, and reports
// the age of the oldest edit that a restart could not offer. Each edit types
// its own number into the first cell.
func BenchmarkKill(b *testing.B) {
	const name = "kill.flowshop"
	d, rng := newDesktop(b), rand.New(rand.NewPCG(5, 50))
	w := d.start()
	w.paste()
	w.saveAs(name)
	w.quit()

	typed := make([]time.Time, 100) // by number; those below 100 are the block's own
	var worst time.Duration
	for b.Loop() {
		recoverable := len(d.recoveryFiles()) > 0
		w = d.start(name)
		if recoverable {
			w.see("Return")
			w.see("ctrl+s") // asks, as the file may have changed since the crash
			w.see("shift+Tab", "Return")
		}
		w.untilTitle(name)
		first, saves := len(typed), rng.Float64()*float64(rng.IntN(2))
		killer := time.AfterFunc(time.Duration(rng.Int64N(int64(7*time.Second))), func() { _ = w.cmd.Process.Kill() })
		began := time.Now()
		var killed time.Time
		for ; w.title() != "" && time.Since(began) < patience; killed = time.Now() {
			keys := append(strings.Split(strconv.Itoa(len(typed)), ""), "Return", "Up")
			if rng.Float64() < saves {
				keys = append(keys, "ctrl+s")
			}
			typed = append(typed, time.Now())
			w.press(keys...)
		}
		killer.Stop()
		w.kill()

		kept := first - 1
		for _, path := range append(d.recoveryFiles(), filepath.Join(d.home, name)) {
			number, err := strconv.Atoi(d.document(path).Draft.Jobs[0].Times[0]) // fails on a broken document
			d.check(err)
			kept = max(kept, number)
		}
		if kept+1 < len(typed) {
			worst = max(worst, killed.Sub(typed[kept+1]))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(len(typed)-100), "edits")
	b.ReportMetric(worst.Seconds(), "worst-loss-s")
}

// BenchmarkRounds repeats edit, solve, stop and close. It reports the memory
// at rest before and after, the most in use meanwhile, and the goroutines left.
func BenchmarkRounds(b *testing.B) {
	d := newDesktop(b)
	d.env = append(d.env, "GODEBUG=gctrace=1")
	w := d.start("ta051")
	w.untilTitle("ta051")
	for range 20 { // fonts and icons are loaded once
		w.round()
	}
	before := w.heapAtRest()
	for b.Loop() {
		w.round()
	}
	after := w.heapAtRest()

	d.check(w.cmd.Process.Signal(syscall.SIGQUIT)) // Go then lists every goroutine
	_ = w.cmd.Wait()
	stacks := strings.Split(w.said(), "\ngoroutine ")[1:]
	stacks = slices.DeleteFunc(stacks, func(s string) bool {
		return !strings.Contains(s, "created by") || strings.Contains(s, "created by runtime.")
	})
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(before, "before-MB")
	b.ReportMetric(after, "after-MB")
	b.ReportMetric(slices.Max(w.liveHeaps()), "most-MB")
	b.ReportMetric(float64(len(stacks)), "goroutines")
}

func (w *window) round() {
	w.press("7", "7", "Return", "ctrl+r")
	time.Sleep(50 * time.Millisecond)
	w.press("ctrl+period", "ctrl+n", "Tab", "Tab", "Tab", "Tab", "Tab", "Return", "5", "1", "Return") // ta051 again
	w.settle()
	w.press("shift+Tab", "Return") // Don't save
	w.until("a fresh document", func() bool { return w.title() == "ta051 - Flowshop" })
}

// liveHeaps returns the megabytes that each garbage collection so far has left.
func (w *window) liveHeaps() (live []float64) {
	for _, match := range regexp.MustCompile(`->(\d+) MB,`).FindAllStringSubmatch(w.said(), -1) {
		size, _ := strconv.ParseFloat(match[1], 64)
		live = append(live, size)
	}
	return live
}

// heapAtRest outwaits Fyne, which keeps a closed dialog for a minute, and then
// lets go of it within ten seconds of the next change on screen.
func (w *window) heapAtRest() float64 {
	time.Sleep(65 * time.Second)
	w.round()
	time.Sleep(12 * time.Second)
	known := len(w.liveHeaps())
	for len(w.liveHeaps()) < known+2 {
		w.round()
	}
	return slices.Min(w.liveHeaps()[known:])
}

// settle is quicker than rest, and does not look at the screen.
func (w *window) settle() {
	idle := 0
	w.until("the program to sleep", func() bool {
		idle++
		if w.runnable() {
			idle = 0
		}
		return idle > 3
	})
}
