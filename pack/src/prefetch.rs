/// Asks the processor to start loading an item, and does not wait for it.
#[inline]
pub fn prefetch<T>(item: &T) {
    // SAFETY: every x86-64 has the instruction, and it changes no state that a program can see. A plain read would
    // stall, and waiting for rare words' entries took a tenth of the time of tagging.
    #[cfg(target_arch = "x86_64")]
    #[allow(unsafe_code)]
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(std::ptr::from_ref(item).cast());
    }
    let _ = item;
}
