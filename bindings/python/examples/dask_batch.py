"""Decomposes a batch of polynomials on Dask. Inputs, options and results travel as pickles."""

from distributed import Client, LocalCluster
from newtope import Options, Polynomial, Qild, Ring, TimeLimitError


def decompose(poly: Polynomial, options: Options) -> Qild | None:
    """None for an input that takes too long, so that it does not cost the batch."""
    try:
        with options:
            return poly.qild()
    except TimeLimitError:
        return None


def main() -> None:
    q, x, y = Ring("ZZ[q,x,y]").gens()
    batch = [(q * x**k * y + 1) * (x + y + q) ** k for k in range(1, 9)]
    # Dask fills the cores, so each call keeps to one.
    options = Options(threads=1, time_limit=60)
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        # Even without a dashboard the scheduler serves HTTP, by default on a fixed port.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster) as client:
        for found in client.gather(client.map(decompose, batch, options=options)):
            print("no answer in time" if found is None else [direction for direction, _ in found.parts])


if __name__ == "__main__":
    main()
