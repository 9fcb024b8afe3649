"""The primal simplex method as a Gymnasium environment, over JPype.

An observation lists the variables that may enter, with a row of features for each. An action is
an index into that list. Each iteration has the reward -1. If presolve leaves nothing to choose,
the list is empty, and the first step ends the episode.
"""

import os
from pathlib import Path

import gymnasium
import jpype
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
JAR = os.environ.get("PIVOTLAB_JAR", str(ROOT / "cli" / "target" / "pivotlab.jar"))


def java(name):
    """A Java class. The first call starts the JVM."""
    if not jpype.isJVMStarted():
        jpype.startJVM(classpath=[JAR], convertStrings=True)
    return jpype.JClass(name)


def solver(rule):
    """A solver whose pricing rule is a function from a view to the entering variable, or to -1."""
    pricing = java("org.pivotlab.pricing.PricingRule")
    # A proxy gets none of the interface's default methods, so each is given here.
    methods = {name: lambda *_: None for name in ("reset", "beforePivot", "beforeFlip", "end")}
    methods.update(select=lambda view: int(rule(view)), score=lambda view, j: view.rate(j))
    return java("org.pivotlab.solver.Solver").builder().pricing(jpype.JProxy(pricing, dict=methods)).build()


class PivotEnv(gymnasium.Env):
    """Solves the given model files, presolved and scaled as `pivotlab solve` would."""

    def __init__(self, files, iteration_limit=10_000):
        read = java("org.pivotlab.io.ModelFiles").read
        self._models = [read(java("java.nio.file.Paths").get(str(file))) for file in files]
        self._builder = java("org.pivotlab.solver.Solver").builder().pricing("dantzig")
        self._builder.iterationLimit(iteration_limit)
        self._stepper = None
        self._candidates = []
        self.feature_names = list(java("org.pivotlab.pricing.CandidateFeatures").NAMES)
        self._most = max(model.columnCount() + model.rowCount() for model in self._models)
        spaces = gymnasium.spaces
        self.observation_space = spaces.Dict(
            candidates=spaces.Sequence(spaces.Discrete(self._most), stack=True),
            features=spaces.Sequence(spaces.Box(-np.inf, np.inf, (len(self.feature_names),), float), stack=True),
        )
        self.action_space = spaces.Discrete(self._most)

    def reset(self, *, seed=None, options=None):
        """Begins a solve of options["model"], an index, or else of a model drawn at random."""
        super().reset(seed=seed)
        index = (options or {}).get("model", self.np_random.integers(len(self._models)))
        self._stepper = self._builder.build().preparedStepper(self._models[index])
        return self._observe(), self._info()

    def step(self, action):
        """Returns the observation, the reward, terminated, truncated and a dictionary of facts.

        An action past the end of the list wraps around. The facts have an action_mask of those that do not.
        """
        before = self._stepper.statistics().iterations()
        count = len(self._candidates)
        if not (count and self._stepper.enter(int(self._candidates[action % count]))):
            self._stepper.step()  # The pivot was unsafe, or the solve has ended.
        observation, info = self._observe(), self._info()
        ended = bool(self._stepper.hasEnded())
        solved = ended and bool(self._stepper.finish().status().isVerdict())
        return observation, float(before - info["iterations"]), solved, ended and not solved, info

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
            "action_mask": (np.arange(self._most) < len(self._candidates)).astype(np.int8),
        }
