//! The command as a process: signals, waiting, full disks and a capped address space.

use std::fs;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

use crate::{command, run};

/// Runs a script in which `$0` is the command.
fn shell(script: &str) -> Command {
    let mut shell = Command::new("bash");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_newtope")]).current_dir(env!("CARGO_TARGET_TMPDIR"));
    shell.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    shell
}

fn status_and_message(script: &str) -> (Option<i32>, String) {
    let output = shell(script).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

/// Sends Ctrl-C to a child that reads its standard input, and then ends that input.
fn interrupt(mut child: Child) -> std::process::Output {
    // More than a pipe holds: once it is written the command is reading, with its handler set.
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&[&b"x"[..], &[b' '; 1 << 20]].concat()).unwrap();
    assert!(shell(&format!("kill -INT {}", child.id())).status().unwrap().success());
    drop(stdin);
    child.wait_with_output().unwrap()
}

#[test]
fn ctrl_c_ends_the_command_by_its_signal() {
    // Tests that a script starts in the background inherit an ignored Ctrl-C.
    let output = interrupt(shell(r#"exec env --default-signal=INT "$0" expand -"#).spawn().unwrap());
    assert_eq!(
        (output.status.signal(), &output.stderr[..]),
        (Some(libc::SIGINT), &b"newtope: interrupted\n"[..])
    );
}

#[test]
fn an_ignored_ctrl_c_stays_ignored() {
    let output = interrupt(shell(r#"trap '' INT; exec "$0" expand -"#).spawn().unwrap());
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"x\n"[..]));
}

/// Nothing else would end these runs: the pipes stay open, and unread, until the command has exited.
#[test]
fn the_time_limit_covers_waiting() {
    let closes_and_sleeps = "exec >&-; exec sleep 100000";
    for arguments in [
        &["expand", "-"][..],
        &["expand", "(x + 1)^1500"],
        &["interpolate", "--vars", "x", "--degrees", "2", "--", "sh", "-c", closes_and_sleeps],
    ] {
        let mut child = command(&[&["--time-limit", "0.3"], arguments].concat()).spawn().unwrap();
        let _stdin = child.stdin.take();
        assert_eq!(child.wait().unwrap().code(), Some(3), "{arguments:?}");
        // The black box shares standard error, so this ends only because that was ended too.
        let message = std::io::read_to_string(child.stderr.unwrap()).unwrap();
        assert!(message.contains("time limit"), "{message}");
    }
}

#[test]
fn a_full_disk_is_reported() {
    for arguments in ["--help", "--version", "expand --help", "expand x", "polytope x+y --svg /dev/full"] {
        let (status, message) = status_and_message(&format!(r#""$0" {arguments} >/dev/full"#));
        assert_eq!(status, Some(1), "{arguments}");
        assert!(message.contains("cannot write"), "{message}");
    }
}

#[test]
fn a_failed_picture_leaves_the_old_file() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("kept");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("old.svg"), "old").unwrap();
    let (status, message) = status_and_message(r#"ulimit -f 0; "$0" polytope x+y+1 --svg kept/old.svg"#);
    assert_eq!(status, Some(1), "{message}");
    assert_eq!(fs::read_to_string(folder.join("old.svg")).unwrap(), "old");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn threads_do_not_exhaust_a_capped_address_space() {
    for kibibytes in [60_000, 300_000] {
        let product = "(3^3000*(1 + a + b + c)^20 + 1)*(5^2000*(1 + x + y + z)^20 + 2)";
        let script = format!(r#"ulimit -v {kibibytes}; "$0" expand '{product}' --threads 8 >/dev/null"#);
        let (status, message) = status_and_message(&script);
        assert!(status == Some(3) && message.contains("memory"), "{status:?}: {message}");
    }
}

#[test]
fn points_are_read_within_the_budget() {
    let points: String = (0..400_000).map(|index| format!("{} {}\n", index % 1000, index / 1000)).collect();
    let outcome = run(&["polytope", "--points", "-", "--memory-limit", "4M"], points.as_bytes());
    assert!(outcome.status == Some(3) && outcome.stderr.contains("the work needs"), "{}", outcome.stderr);
}
