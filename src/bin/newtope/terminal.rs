//! The progress bar, and Ctrl-C.

use std::io::{IsTerminal, stderr};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use newtope::Progress;

use crate::failure::INTERRUPTED;

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);
const WITH_TOTAL: &str = "{elapsed:>4} {msg} {wide_bar} {percent:>3}%";
const WITHOUT_TOTAL: &str = "{elapsed:>4} {msg} {spinner} {human_pos}";

/// A bar on standard error, which goes away when it is dropped.
pub struct Bar(ProgressBar);

impl Bar {
    pub fn on_terminal() -> Option<Self> {
        stderr().is_terminal().then(|| Self(ProgressBar::hidden()))
    }

    pub fn reporter(&self) -> impl Fn(Progress) + Send + Sync + 'static {
        let bar = self.0.clone();
        move |Progress { stage, done, total, .. }| {
            if bar.elapsed() < PATIENCE {
                return;
            }
            if let Ok(style) =
                ProgressStyle::with_template(if total > 0 { WITH_TOTAL } else { WITHOUT_TOTAL })
            {
                bar.set_style(style);
            }
            if bar.is_hidden() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.update(|state| {
                state.set_len(total);
                state.set_pos(done);
            });
            bar.set_message(stage);
        }
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

/// Makes Ctrl-C end the process with its own status, also while it waits for input.
#[allow(unsafe_code)]
pub fn exit_on_interrupt() {
    extern "C" fn handler(_: libc::c_int) {
        const CLEAR_LINE: &[u8] = b"\r\x1b[K";
        const MESSAGE: &[u8] = b"newtope: interrupted\n";
        // SAFETY: these calls are safe in a signal handler, and the buffers are constants.
        unsafe {
            if libc::isatty(libc::STDERR_FILENO) == 1 {
                libc::write(libc::STDERR_FILENO, CLEAR_LINE.as_ptr().cast(), CLEAR_LINE.len());
            }
            libc::write(libc::STDERR_FILENO, MESSAGE.as_ptr().cast(), MESSAGE.len());
            libc::_exit(INTERRUPTED.into());
        }
    }
    // SAFETY: the handler has the signature that `signal` expects.
    unsafe { libc::signal(libc::SIGINT, handler as *const () as libc::sighandler_t) };
}
