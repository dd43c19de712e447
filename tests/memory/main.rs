//! Every family of calls keeps to its memory budget, as a counting allocator sees it.
//!
//! The allocator counts the whole process, so this program has no harness and runs one call at a time.
//! An argument selects the calls whose names contain it.

mod allocator;
mod calls;

use std::process::ExitCode;

use calls::Call;
use newtope::{ErrorKind, Options};

/// The peak of a call may be this many times its budget.
const TOLERANCE: f64 = 1.2;
/// A call is tried under these shares of what it takes without a limit. A call that escapes the meter
/// at its peak is caught by the share just below 1 / [`TOLERANCE`].
const TIGHT_SHARES: [f64; 4] = [0.1, 0.25, 0.5, 0.8];
/// It must be answered under this multiple.
const AMPLE_SHARE: f64 = 8.0;
/// The fixed costs of a call, such as the tables of a field, are not small beside a lesser budget.
const MIN_BUDGET: usize = 128 << 10;

/// Returns whether the call was answered, and notes any fault.
fn run(call: &Call, budget: usize, threads: usize, faults: &mut Vec<String>) -> bool {
    let options = Options::new().threads(threads).memory_limit(budget);
    let (outcome, peak) = allocator::peak_of(|| (call.run)(options));
    if peak as f64 > TOLERANCE * budget as f64 {
        faults.push(format!(
            "took {:.2} times a budget of {budget} on {threads} threads",
            peak as f64 / budget as f64
        ));
    }
    if let Some(error) = outcome.as_ref().err().filter(|error| error.kind() != ErrorKind::MemoryLimit) {
        faults.push(format!("failed under a budget of {budget}: {error}"));
    }
    outcome.is_ok()
}

fn faults_of(call: &Call) -> Vec<String> {
    let mut faults = Vec::new();
    if !call.refused_under.is_empty() {
        for &budget in call.refused_under {
            if run(call, budget, 1, &mut faults) {
                faults.push(format!("was not refused under a budget of {budget}"));
            }
        }
        return faults;
    }
    let (outcome, peak) = allocator::peak_of(|| (call.run)(Options::new().threads(1)));
    if let Err(error) = outcome {
        return vec![format!("failed without a limit: {error}")];
    }
    if peak < 2 * MIN_BUDGET {
        return vec![format!("takes only {peak} bytes, which tests nothing")];
    }
    let share = |share: f64| ((share * peak as f64) as usize).max(MIN_BUDGET);
    let answered = TIGHT_SHARES.map(|tight| run(call, share(tight), 1, &mut faults));
    if !answered.contains(&false) {
        faults.push("was never refused".into());
    }
    run(call, share(0.6), 2, &mut faults);
    if !run(call, share(AMPLE_SHARE), 1, &mut faults) {
        faults.push(format!("was refused {AMPLE_SHARE} times the {peak} bytes that it takes"));
    }
    faults
}

fn main() -> ExitCode {
    allocator::count_gmp();
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let mut status = ExitCode::SUCCESS;
    for call in calls::all().iter().filter(|call| call.name.contains(&filter)) {
        let start = std::time::Instant::now();
        let faults = faults_of(call);
        println!(
            "{} ({:.1} s): {}",
            call.name,
            start.elapsed().as_secs_f64(),
            if faults.is_empty() { "ok" } else { "FAILED" }
        );
        for fault in faults {
            println!("    it {fault}");
            status = ExitCode::FAILURE;
        }
    }
    status
}
