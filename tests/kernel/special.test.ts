import * as special from "../../ts/kernel/special.ts";
import { assertClose } from "../support/assert.ts";
import "../support/data.ts";

// From SciPy 1.10.
const EXPECTED = [
  ["studentQuantile", [0.975, 1], 12.706204736432095],
  ["studentQuantile", [0.95, 20], 1.7247182429207857],
  ["studentQuantile", [1e-6, 5], -24.771029720535676],
  ["studentQuantile", [0.975, 5000], 1.9604385517065075],
  ["studentCdf", [1.7247182429207857, 20], 0.95],
  ["chiSquareQuantile", [0.95, 3], 7.814727903251179],
  ["chiSquareQuantile", [0.001, 40], 17.91642653525202],
  ["chiSquareCdf", [7.814727903251179, 3], 0.95],
  ["fisherCdf", [2.5, 3, 17], 0.905717194921052],
  ["fisherCdf", [0.3, 12, 200], 0.011132553881819421],
  ["normalQuantile", [1e-300], -37.0470962993612],
  ["normalQuantile", [0.4], -0.2533471031357997],
  ["normalCdf", [-4.753424308822899], 1e-6],
];

Deno.test("sampling distributions match SciPy", () => {
  for (const [name, args, expected] of EXPECTED) {
    assertClose(special[name](...args), expected, 1e-9, `${name}(${args})`);
  }
});
