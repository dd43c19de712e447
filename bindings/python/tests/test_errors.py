"""Statuses as exceptions, and options."""

import pickle
import threading

import newtope
import pytest
from newtope import Options, Polynomial, Ring, _errors, _options, _raw

R = Ring("ZZ[x,y,z,t]")
x, y, z, t = R.gens()


def slow():
    return (1 + x + y + z + t) ** 25 * (2 + x + y + z + t) ** 25


def under(action, **settings):
    with Options(**settings):
        return action()


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (newtope.InvalidArgumentError, "zero polynomial", lambda: R(0).qild()),
        (newtope.InvalidArgumentError, "zero character", lambda: R("x\0 + 1")),
        (newtope.InvalidArgumentError, "range", lambda: Options(threads=-1)),
        (newtope.InvalidArgumentError, "range", lambda: Options(seed=2**64)),
        (newtope.InvalidArgumentError, "unknown method", lambda: Options(method="guess")),
        (newtope.InvalidArgumentError, "no method 'brown'", lambda: under(lambda: x * y, method="brown")),
        (newtope.ParseError, "column 5", lambda: R("x + 0.5")),
        (newtope.ParseError, "UTF-8", lambda: R("\ud800")),
        (newtope.RingMismatchError, "different rings", lambda: x + Polynomial("x")),
        (newtope.DivisionByZeroError, "zero", lambda: x / 0),
        (newtope.InexactDivisionError, "not exact", lambda: x / y),
        (newtope.CompositeCharacteristicError, "prime", lambda: Ring("GF(6)[x]")),
        (newtope.ReducibleModulusError, "reducible", lambda: Ring("GF(2^2, a^2 + 1)[x]")),
        (newtope.NotASquareError, "square", lambda: x.sqrt()),
        (newtope.TimeLimitError, "time", lambda: under(slow, time_limit=0.01)),
        (newtope.MemoryLimitError, "memory", lambda: under(slow, memory_limit=10_000)),
        (newtope.SizeLimitError, "limit", lambda: R(3) ** 10**14),
        (newtope.InternalError, "", lambda: _options.run(_raw.ntp_provoke_panic)),
    ],
)
def test_a_failure_is_an_exception_that_pickles(kind, cause, action, capfd):
    with pytest.raises(kind, match=cause or None) as caught:
        action()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), copy.args) == (kind, caught.value.args)
    assert isinstance(copy, newtope.Error) and x * y == R("x*y")
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("settings", [{"threads": 1.5}, {"method": 1}, {"time_limit": "1"}])
def test_a_setting_of_the_wrong_type_is_refused(settings):
    with pytest.raises(TypeError):
        Options(**settings)


def test_every_class_of_a_status_is_public():
    kinds = set(_errors.BY_STATUS.values()) - {KeyboardInterrupt}
    assert len(kinds) == len(_errors.BY_STATUS) - 1
    assert {kind.__name__ for kind in kinds} <= set(newtope.__all__)


def test_the_innermost_options_apply_until_their_block_ends():
    with Options(method="brown"):
        assert under(lambda: x * y, method="heap", threads=1, seed=5) == R("x*y")
        with pytest.raises(newtope.InvalidArgumentError):
            x * y
    assert x * y == R("x*y")


def test_another_thread_runs_during_a_call_and_cancels_it():
    factor = (1 + x + y + z + t) ** 30
    options = Options(time_limit=30)
    timer = threading.Timer(0.1, options.cancel)
    with options:
        timer.start()
        with pytest.raises(newtope.CancelledError):
            factor * factor
        with pytest.raises(newtope.CancelledError):
            x * y
        timer.join()
        options.resume()
        assert x * y == R("x*y")


def test_limits_bind_printing_but_not_hashes_and_pickles():
    poly = (1 + x + y) ** 50
    with Options(memory_limit=1000):
        with pytest.raises(newtope.MemoryLimitError):
            str(poly)
        assert {pickle.loads(pickle.dumps(poly))} == {poly}


def test_limits_bind_printing_a_result_but_not_its_pickle():
    poly = (1 + x + y) ** 50 + x
    for result in (poly.qild(), poly.squarefree(), (x - 10**5000).roots()):
        with Options(memory_limit=1000):
            with pytest.raises(newtope.MemoryLimitError):
                str(result)
            assert pickle.loads(pickle.dumps(result)) == result


def test_the_gil_is_released_on_a_thread_that_does_not_poll():
    factor = (1 + x + y + z + t) ** 30
    options, raised = Options(time_limit=5), []

    def work():
        try:
            with options:
                factor * factor
        except newtope.Error as error:
            raised.append(type(error))

    worker = threading.Thread(target=work)
    worker.start()
    worker.join(0.2)
    options.cancel()
    worker.join()
    assert raised == [newtope.CancelledError]


def test_progress_may_call_the_library_and_stops_the_call_by_raising(capfd):
    seen = []

    def progress(stage, done, total):
        seen.append((type(stage), 0 <= done <= total or total == 0, str(x + 1)))
        if len(seen) == 3:
            raise LookupError("enough")

    with pytest.raises(LookupError, match="enough"):
        under(slow, progress=progress)
    assert seen == [(str, True, "x + 1")] * 3
    assert capfd.readouterr() == ("", "")
