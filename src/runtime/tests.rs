use super::*;

fn spin(rt: &Runtime) -> Result<()> {
    loop {
        rt.tick(1)?;
    }
}

fn failure(options: Options, body: impl FnOnce(&Runtime) -> Result<()>) -> ErrorKind {
    Runtime::run(&options, body).unwrap_err().kind()
}

#[test]
fn freed_buffers_return_to_the_budget() {
    let options = Options::new().memory_limit(1 << 20);
    Runtime::run(&options, |rt| {
        for _ in 0..100 {
            Buffer::filled(0u8, 600_000, rt)?;
        }
        let _held = Buffer::filled(0u8, 600_000, rt)?;
        assert_eq!(Buffer::filled(0u8, 600_000, rt).unwrap_err().kind(), ErrorKind::MemoryLimit);
        Ok(())
    })
    .unwrap();
}

#[test]
fn the_budget_spans_threads() {
    let options = Options::new().memory_limit(10 << 20).threads(4);
    let hoard = |rt: &Runtime| rt.map(8, |_, rt| Buffer::filled(0u8, 2 << 20, rt)).map(drop);
    assert_eq!(failure(options, hoard), ErrorKind::MemoryLimit);
}

#[test]
fn map_keeps_the_order() {
    let options = Options::new().threads(3);
    let squares = Runtime::run(&options, |rt| rt.map(100, |i, _| Ok(i * i))).unwrap();
    assert_eq!(squares.into_vec(), (0..100).map(|i| i * i).collect::<Vec<_>>());
}

#[test]
fn one_failure_stops_the_other_threads_and_is_the_one_reported() {
    let task = |i, rt: &Runtime| if i == 1 { Err(Error::division_by_zero()) } else { spin(rt) };
    let kind = failure(Options::new().threads(2), |rt| rt.map(2, task).map(drop));
    assert_eq!(kind, ErrorKind::DivisionByZero);
}

#[test]
fn the_poll_callback_runs_on_the_calling_thread_and_stops_the_workers() {
    let caller = std::thread::current().id();
    let options = Options::new().threads(3).poll(move || {
        assert_eq!(std::thread::current().id(), caller);
        true
    });
    assert_eq!(failure(options, |rt| rt.map(3, |_, rt| spin(rt)).map(drop)), ErrorKind::Interrupted);
}

#[test]
fn a_panic_becomes_an_error() {
    let body = |rt: &Runtime| rt.map(2, |_, _| -> Result<()> { panic!("on purpose") }).map(drop);
    assert_eq!(failure(Options::new().threads(2), body), ErrorKind::Internal);
}
