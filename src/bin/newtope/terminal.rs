//! The progress bar.

use std::io::{IsTerminal, stderr};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use newtope::Progress;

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
