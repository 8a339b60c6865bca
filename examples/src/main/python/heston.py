"""Calibrates Heston's model to quotes, prices calls under it and simulates it, through JPype.

Usage: python3 heston.py [FOLDER]

FOLDER holds Aleator's jars. The default is cli/target/aleator/lib in this checkout.
"""

import sys
from pathlib import Path

import jpype
import jpype.imports
import numpy as np

SPOT = 100.0
RATE = 0.03
MATURITIES = np.array([0.25, 1.0, 2.0])
STRIKES = np.array([80.0, 90.0, 100.0, 110.0, 120.0])

# A row for each maturity, from QuantLib 1.29's AnalyticHestonEngine with v0 = 0.04, kappa = 1.5,
# theta = 0.05, sigma = 0.5 and rho = -0.7. The fit should find those again.
VOLATILITIES = np.array([
    [0.2691091, 0.2340154, 0.1958816, 0.1610383, 0.1508259],
    [0.2481658, 0.2218249, 0.1964361, 0.1735102, 0.1565160],
    [0.2371648, 0.2189092, 0.2020605, 0.1867914, 0.1735106],
])


def start_java(folder: Path) -> None:
    """Starts the JVM. Java's packages can be imported only after this."""
    if not (folder / "aleator-pricing.jar").is_file():
        sys.exit(f"there is no aleator-pricing.jar in {folder}; "
                 "run ./aleator --version to build it, or name the folder that has it")
    # Debian's JPype does not find its own jar. Elsewhere the missing file does no harm.
    jpype.startJVM("--enable-native-access=ALL-UNNAMED",
                   classpath=[f"{folder}/*", "/usr/share/java/org.jpype.jar"])


def calibrate() -> jpype.JObject:
    """Returns the fitted process."""
    from org.aleator.pricing.calibration import Calibration
    from org.aleator.pricing.quotes import QuoteSet

    maturities = np.repeat(MATURITIES, STRIKES.size)
    strikes = np.tile(STRIKES, MATURITIES.size)
    discounts = np.exp(-RATE * maturities)
    market = VOLATILITIES.ravel()
    quotes = QuoteSet.ofVolatilities(SPOT, maturities, strikes, SPOT / discounts, discounts, market)
    fit = Calibration.of("heston").fit(quotes)
    for warning in fit.warnings():
        print("warning:", warning, file=sys.stderr)
    for name in ("variance", "reversion", "meanVariance", "volOfVol", "correlation"):
        print(f"{name}: {fit.parameter(name):.4f}")
    print(f"largest error: {np.abs(np.array(fit.volatilityArray()) - market).max():.7f}")
    return fit.model()


def price(heston: jpype.JObject) -> None:
    """Prints the prices of one-year calls, by Fourier inversion."""
    from org.aleator.pricing.fourier import FourierSlice
    from org.aleator.processes.pricing import EuropeanOption

    calls = FourierSlice.of(heston, 1.0, RATE).prices(EuropeanOption.Right.CALL, STRIKES)
    print("calls by formula:", np.array(calls).round(4))


def simulate(heston: jpype.JObject) -> None:
    """Prints the same prices as NumPy's averages over Java's paths."""
    from org.aleator.processes import Simulation, TimeGrid

    paths = np.array(Simulation.of(heston, TimeGrid.uniform(1.0, 52), 42).paths(100_000))
    payoffs = np.exp(-RATE) * np.maximum(paths[:, -1:] - STRIKES, 0)
    print("calls by simulation:", payoffs.mean(axis=0).round(4))
    print("standard errors:", (payoffs.std(axis=0, ddof=1) / np.sqrt(len(paths))).round(4))


def main() -> None:
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    checkout = (Path(__file__).resolve().parent / "../../../..").resolve()
    start_java(Path(sys.argv[1]) if len(sys.argv) == 2 else checkout / "cli/target/aleator/lib")
    heston = calibrate()
    price(heston)
    simulate(heston)


if __name__ == "__main__":
    main()
