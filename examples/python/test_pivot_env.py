#!/usr/bin/env python3
"""Tests of pivot_env.py. The jar must have been built."""

import tempfile
import unittest
from pathlib import Path

from gymnasium.utils.env_checker import check_env

from pivot_env import ROOT, PivotEnv, java, solver

FURNITURE = ROOT / "examples" / "models" / "furniture.lp"


class PivotEnvTest(unittest.TestCase):
    def test_gymnasium_accepts_the_environment(self):
        check_env(PivotEnv([FURNITURE]), skip_render_check=True)

    def test_a_model_that_presolve_solves_ends_in_the_first_step(self):
        with tempfile.TemporaryDirectory() as folder:
            model = Path(folder) / "settled.lp"
            model.write_text("max\n 2 x\nst\n x <= 3\nend\n")
            env = PivotEnv([model])
        observation, _ = env.reset()
        self.assertIn(observation, env.observation_space)
        _, reward, terminated, _, info = env.step(env.action_space.sample())
        self.assertEqual((reward, terminated, info["objective"]), (0, True, 6))

    def test_a_plain_function_is_a_rule(self):
        def last(view):
            return max((j for j in range(view.variableCount()) if view.rate(j) > 0), default=-1)

        model = java("org.pivotlab.io.ModelFiles").read(java("java.nio.file.Paths").get(str(FURNITURE)))
        solution = solver(last).solve(model)
        self.assertAlmostEqual(solution.objective(), 1000)
        self.assertGreater(solution.statistics().iterationsByStrategy().get("pricing=custom"), 0)


if __name__ == "__main__":
    unittest.main()
