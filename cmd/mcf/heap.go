package main

import (
	"runtime"
	"runtime/debug"
)

// prepareHeap returns a ballast, which is never touched and so takes no memory. It makes the collector wait, which would
// otherwise run a dozen times while the heap is still small.
func prepareHeap() []byte {
	const size = 38 << 20
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	ballast := make([]byte, size)
	adviseHugePages(size)
	runtime.GC()
	return ballast
}
