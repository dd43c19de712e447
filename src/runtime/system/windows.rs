//! Windows, which has no signals that could interrupt a thread.

use std::ptr::null_mut;

use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
};
use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};

pub fn physical_memory() -> usize {
    let mut status = MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: the pointer is to a live structure that states its own length.
    let is_known = unsafe { GlobalMemoryStatusEx(&mut status) } != 0;
    if is_known { status.ullTotalPhys as usize } else { usize::MAX }
}

/// Makes `FreeLibrary` leave the library mapped, since the pool's threads outlive that call.
pub fn keep_loaded() {
    let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    // SAFETY: with these flags the name is any address within the library, and the handle is live.
    unsafe { GetModuleHandleExW(flags, (keep_loaded as *const ()).cast(), &mut null_mut()) };
}

/// Windows runs a handler of Ctrl-C on a thread of its own, so there is nothing to hold back.
pub struct HeldSignals(());

impl HeldSignals {
    pub fn new() -> Self {
        Self(())
    }

    pub fn any_is_waiting(&self) -> bool {
        false
    }

    pub fn deliver(&self) {}
}
