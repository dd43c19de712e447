//! Ends the process from the handlers of SIGINT and of a timer.

use std::ffi::{CString, c_char};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicI32, AtomicPtr, Ordering};
use std::time::Duration;

use libc::{c_int, sighandler_t};

use super::GRACE;
use crate::failure::LIMIT;

/// No timer is set for a longer limit, which some systems would refuse.
const LONGEST_TIMER: Duration = Duration::from_secs(100_000_000);

/// The black box that is running, or 0.
static CHILD: AtomicI32 = AtomicI32::new(0);
/// The file that is half written, or null. The string is never freed.
static UNFINISHED: AtomicPtr<c_char> = AtomicPtr::new(null_mut());

pub fn install(time_limit: Option<Duration>) {
    // SAFETY: the handlers have the signature that `signal` expects, and the other arguments are live.
    unsafe {
        // A shell has a background job ignore Ctrl-C, and that choice stands.
        if libc::signal(libc::SIGINT, libc::SIG_IGN) != libc::SIG_IGN {
            libc::signal(libc::SIGINT, on_interrupt as *const () as sighandler_t);
        }
        // A write past `ulimit -f` then fails with an error that can be reported.
        libc::signal(libc::SIGXFSZ, on_full_file as *const () as sighandler_t);
        let Some(limit) = time_limit.filter(|&limit| limit < LONGEST_TIMER).map(|limit| limit + GRACE) else {
            return;
        };
        libc::signal(libc::SIGALRM, on_time_limit as *const () as sighandler_t);
        let mut alarm = std::mem::zeroed();
        libc::sigaddset(&mut alarm, libc::SIGALRM);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &alarm, null_mut());
        let it_value = libc::timeval { tv_sec: limit.as_secs() as _, tv_usec: limit.subsec_micros() as _ };
        let it_interval = libc::timeval { tv_sec: 0, tv_usec: 0 };
        libc::setitimer(libc::ITIMER_REAL, &libc::itimerval { it_interval, it_value }, null_mut());
    }
}

/// Names the process that must not outlive this one.
pub fn set_child(process: Option<u32>) {
    CHILD.store(process.map_or(0, |id| id as i32), Ordering::SeqCst);
}

/// Names the file that must not outlive this process.
pub fn set_unfinished(file: Option<&Path>) {
    let name = file.and_then(|file| CString::new(file.as_os_str().as_bytes()).ok());
    UNFINISHED.store(name.map_or(null_mut(), CString::into_raw), Ordering::SeqCst);
}

/// Dies by the signal itself, which is what tells a shell to leave its loop.
extern "C" fn on_interrupt(signal: c_int) {
    leave_nothing(b"newtope: interrupted\n");
    // SAFETY: both calls are safe in a signal handler. The signal arrives when the handler returns.
    unsafe {
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}

extern "C" fn on_time_limit(_: c_int) {
    leave_nothing(b"newtope: the time limit was reached\n");
    // SAFETY: this call is safe in a signal handler.
    unsafe { libc::_exit(LIMIT.into()) }
}

/// Unlike ignoring the signal, a handler is not passed on to a black box.
extern "C" fn on_full_file(_: c_int) {}

/// Ends the black box, removes the unfinished file and the progress bar, and says why.
fn leave_nothing(message: &[u8]) {
    const CLEAR_LINE: &[u8] = b"\r\x1b[K";
    let child = CHILD.load(Ordering::SeqCst);
    let unfinished = UNFINISHED.load(Ordering::SeqCst);
    let mut stderr = libc::pollfd { fd: libc::STDERR_FILENO, events: libc::POLLOUT, revents: 0 };
    // SAFETY: these calls are safe in a signal handler, and each pointer is to live memory.
    unsafe {
        if child > 0 {
            libc::kill(child, libc::SIGKILL);
        }
        if !unfinished.is_null() {
            libc::unlink(unfinished);
        }
        // Standard error may be the very pipe that nobody reads.
        if libc::poll(&mut stderr, 1, 0) == 1 {
            if libc::isatty(stderr.fd) == 1 {
                libc::write(stderr.fd, CLEAR_LINE.as_ptr().cast(), CLEAR_LINE.len());
            }
            libc::write(stderr.fd, message.as_ptr().cast(), message.len());
        }
    }
}
