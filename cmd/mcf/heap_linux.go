package main

import (
	"runtime"
	"syscall"
)

// useHugePages readies a stretch of the heap. A check is short, and faulting its memory in small pages is a fifth of its time.
func useHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}
