// Each example has a model, and any choices that it needs to make its point.
const BESIDE_SP1 = { mode: "compare", method: "dp1", second: "sp1", rule: "dantzig", notation: "condensed" };
const EXAMPLES = {
  "A start that is not feasible": { model: "max z = 2x1 + 3x2\ns.t.  x1 +  x2 >= 3\n     -x1 + 2x2 >= 2\n      x1 + 3x2 <= 15\n     2x1 +  x2 <= 10\n      x1, x2 >= 0" },
  "Two products": { model: "max z = 4x1 + 3x2\ns.t. 2x1 +  x2 <= 10\n      x1 + 2x2 <= 8\n      x2 <= 3\n      x1, x2 >= 0" },
  "Three variables": { model: "max z = 3x1 + 2x2 + 4x3\ns.t.  x1 + x2 + 2x3 <= 8\n     2x1 + x3 <= 7\n      x1 + 2x2 <= 9\n      x3 <= 3\n      x1, x2, x3 >= 0" },
  "A diet, for the dual simplex": { model: "min cost = 3x + 2y\ns.t. 2x +  y >= 8\n      x + 2y >= 7\n      x, y >= 0", method: "dual" },
  "An equation": { model: "min z = 2x1 + 3x2\ns.t.  x1 + x2 = 6\n     2x1 - x2 <= 3\n      x1, x2 >= 0" },
  "Unbounded": { model: "max z = x1 + x2\ns.t.  x1 - x2 <= 2\n    -2x1 + x2 <= 1\n      x1, x2 >= 0" },
  "Infeasible": { model: "max z = x1 + x2\ns.t.  x1 + 2x2 <= 4\n     2x1 +  x2 >= 10\n      x1, x2 >= 0" },
  "Beale's cycle": { model: "max z = 3/4 x1 - 150x2 + x3/50 - 6x4\ns.t. x1/4 - 60x2 - x3/25 + 9x4 <= 0\n     x1/2 - 90x2 - x3/50 + 3x4 <= 0\n     x3 <= 1\n     x1, x2, x3, x4 >= 0", rule: "dantzig" },
  "The paper's example 1": { model: "20x1 - x2 + x3 <= 10\n-100x1 + x2 - 5x3 <= -50\n-x1 + x2 - 2x3 <= 2\n-60x1 + 4x2 - 3x3 <= -30\n7x1 - 79x2 - 10x3 <= -5\nx1, x2, x3 >= 0", ...BESIDE_SP1 },
  "The paper's example 2": { model: "20x1 - x2 + x3 <= 10\n-50x1 + 7x2 - x3 <= -25\n7x1 + 2x2 - 10x3 <= -5\nx1, x2, x3 >= 0", ...BESIDE_SP1 },
  "The paper's section 2.1": { model: "-11x1 - 3x2 - 3x3 + 2x4 <= -44\n-x1 + x2 + 5x3 - x4 <= -20\n3x1 - 4x2 - 8x3 - 4x4 <= -24\n2x1 - 4x2 - 5x3 - 6x4 <= 60\n3x1 - 4x2 - 3x3 - 2x4 <= 12\nx1, x2, x3, x4 >= 0", ...BESIDE_SP1 },
};
