import { typedItems, typedNumber } from "../../ts/web/common/typed.ts";
import { assert } from "../support/assert.ts";

Deno.test("a decimal comma is accepted, unless it could mark thousands", () => {
  assert.deepEqual(["0,4", " 12,75", "0,125", "1500,125", "-107,8", "1.5"].map(typedNumber), [
    0.4,
    12.75,
    0.125,
    1500.125,
    -107.8,
    1.5,
  ]);
  assert.deepEqual(["1,500", "1,2,3", "cien", ""].map(typedNumber), ["1,500", "1,2,3", "cien", ""]);
});

Deno.test("a list is parted by semicolons, blanks or commas", () => {
  for (const text of ["2,10,100", "2, 10, 100", "2 10 100", "2; 10;100;"]) {
    assert.deepEqual(typedItems(text, true), ["2", "10", "100"]);
  }
  for (const text of ["2,33; 10", "2,33 10", "2,33, 10"]) assert.deepEqual(typedItems(text, true), ["2,33", "10"]);
  assert.deepEqual(typedItems("El Mahone, San Blas", false), ["El Mahone", "San Blas"]);
});
