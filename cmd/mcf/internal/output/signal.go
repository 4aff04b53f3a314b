package output

import (
	"os"
	"os/signal"
	"syscall"
)

// discardOnSignal ends the program as the signal would, but with no draft left and no commit half done.
func (s *Set) discardOnSignal() (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
	signal.Ignore(syscall.SIGPIPE) // a reader that leaves early, as head does, must not cost the files
	go func() {
		if received, ok := (<-signals).(syscall.Signal); ok {
			s.lock.Lock()
			s.removeDrafts()
			os.Exit(128 + int(received))
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
