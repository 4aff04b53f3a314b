package main

import "syscall"

// adviseHugePages marks a stretch that the heap will reuse. Faulting it in small pages is a tenth of a check's time.
func adviseHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
}
