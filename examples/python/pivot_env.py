"""The primal simplex method as an environment in Gymnasium's style, over JPype.

An observation lists the variables that may enter, with a row of features for each. An action is
an index into that list. Each iteration has the reward -1.
"""

import os
from pathlib import Path

import jpype
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
JAR = os.environ.get("PIVOTLAB_JAR", str(ROOT / "cli" / "target" / "pivotlab.jar"))

# Debian's JPype does not find its own jar. Elsewhere this path does not exist, and does no harm.
DEBIAN_JPYPE_JAR = "/usr/share/java/org.jpype.jar"


def java(name):
    """A Java class. The first call starts the JVM."""
    if not jpype.isJVMStarted():
        jpype.startJVM(classpath=[JAR, DEBIAN_JPYPE_JAR], convertStrings=True)
    return jpype.JClass(name)


class PivotEnv:
    """Solves the given model files, presolved and scaled as `pivotlab solve` would."""

    def __init__(self, files, iteration_limit=10_000):
        read = java("org.pivotlab.io.ModelFiles").read
        self._models = [read(java("java.nio.file.Paths").get(str(file))) for file in files]
        self._builder = java("org.pivotlab.solver.Solver").builder().pricing("dantzig")
        self._builder.iterationLimit(iteration_limit)
        self._random = np.random.default_rng()
        self._stepper = None
        self._candidates = []
        self.feature_names = list(java("org.pivotlab.pricing.CandidateFeatures").NAMES)

    def reset(self, *, seed=None, options=None):
        """Begins a solve of options["model"], an index, or else of a model drawn at random."""
        if seed is not None:
            self._random = np.random.default_rng(seed)
        index = (options or {}).get("model", self._random.integers(len(self._models)))
        self._stepper = self._builder.build().preparedStepper(self._models[index])
        return self._observe(), self._info()

    def step(self, action):
        """Returns the observation, the reward, terminated, truncated and a dictionary of facts."""
        before = self._stepper.statistics().iterations()
        if not self._stepper.enter(int(self._candidates[action])):
            self._stepper.step()  # The pivot was unsafe, or the solve has ended.
        observation, info = self._observe(), self._info()
        ended = self._stepper.hasEnded()
        solved = ended and self._stepper.finish().status().isVerdict()
        return observation, before - info["iterations"], solved, ended and not solved, info

    def _observe(self):
        while not len(self._stepper.candidates()) and self._stepper.step():
            pass  # The engine's own iterations leave nothing to choose.
        self._candidates = np.array(self._stepper.candidates(), dtype=int)
        features = np.array(self._stepper.features(), dtype=float)
        return {
            "candidates": self._candidates,
            "features": features.reshape(len(self._candidates), len(self.feature_names)),
        }

    def _info(self):
        return {
            "iterations": int(self._stepper.statistics().iterations()),
            "objective": float(self._stepper.objective()),
            "phase": self._stepper.phase().label(),
        }
