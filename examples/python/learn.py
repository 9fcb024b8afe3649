#!/usr/bin/env python3
"""Records steepest edge, fits a linear rule to its choices, and compares the rule on new models.

usage: examples/python/learn.py FOLDER
"""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from pivot_env import ROOT, PivotEnv


def pivotlab(*arguments, **options):
    subprocess.run([ROOT / "pivotlab", *map(str, arguments)], check=True, **options)


def transformed(features):
    """Logarithms, in which a ratio such as steepest edge's is linear. LinearRule.java does the same."""
    return np.log(np.clip(np.abs(features), 1e-6, 1e6))


def fit(choices, steps=25, ridge=1e-3):
    """Softmax regression by Newton's method. A choice is its features and the row that was chosen."""
    weights = np.zeros(choices[0][0].shape[1])
    for _ in range(steps):
        gradient, hessian = ridge * weights, ridge * np.eye(len(weights))
        for features, chosen in choices:
            scores = features @ weights
            shares = np.exp(scores - scores.max())
            shares /= shares.sum()
            centred = features - shares @ features
            gradient -= centred[chosen] / len(choices)
            hessian += centred.T @ (shares[:, None] * centred) / len(choices)
        weights -= 0.5 * np.linalg.solve(hessian, gradient)
    return weights


def play(env, model, weights):
    """The iterations that the fitted rule takes in the environment."""
    observation, info = env.reset(options={"model": model})
    while len(observation["candidates"]):
        action = np.argmax(transformed(observation["features"]) @ weights)
        observation, _, _, _, info = env.step(action)
    return info["iterations"]


def main(folder):
    pivotlab("generate", "transport", "40x60", "--count", 4, "--out", folder / "train")
    pivotlab("generate", "transport", "60x90", "--count", 6, "--seed", 100, "--out", folder / "test")
    models = sorted((folder / "test").iterdir())
    env = PivotEnv(models)

    choices = []
    for model in sorted((folder / "train").iterdir()):
        record = folder / (model.stem + ".csv")
        pivotlab("solve", model, "--pricing", "steepest-edge", "--record", record, stdout=subprocess.DEVNULL)
        for _, rows in pd.read_csv(record).groupby("choice"):
            choices.append((transformed(rows[env.feature_names].to_numpy()), rows["chosen"].argmax()))

    weights = fit(choices)
    np.savetxt(folder / "weights.txt", weights)
    print(pd.Series(weights, env.feature_names).round(2).to_string(), flush=True)

    rule = f"linear:weights={folder / 'weights.txt'}"
    pivotlab(
        "compare", folder / "test", "--plugin", Path(__file__).with_name("LinearRule.java"),
        "--pricing", f"dantzig,steepest-edge,{rule}", "--repeats", 1, "--warm-up", 0, "--out", folder / "study",
    )  # fmt: skip
    totals = pd.read_csv(folder / "study" / "results.csv").groupby("configuration")["iterations"].sum()
    played = sum(play(env, k, weights) for k in range(len(models)))
    print(f"Iterations in all: Dantzig {totals['dantzig']}, the fitted rule {totals[rule]}, and in the environment {played}.")
    if max(totals[rule], played) >= totals["dantzig"]:
        sys.exit("The fitted rule does not beat Dantzig's.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
