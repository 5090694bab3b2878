import { test } from "uvu";
import * as assert from "uvu/assert";
import { distance, nearest } from "../../src/common/spelling.js";

test("each kind of typo counts once", () => {
  for (const word of ["TARGTE", "TARGE", "ATARGET", "TARGIT"])
    assert.is(distance(word, "TARGET", 2), 1);
  assert.is(distance("ATRGTE", "TARGET", 2), 2);
  assert.is(distance("TARGET", "TARGET", 0), 0);
});

test("a distance past the limit is the limit plus one", () => {
  assert.is(distance("abcdef", "uvwxyz", 2), 3);
  assert.is(distance("", "uvwxyz", 2), 3);
});

test("the nearest name wins, and letter case is no typo", () => {
  assert.is(nearest("DESTINATOIN", ["DESTINATIONS", "DESTINATION"]), "DESTINATION");
  assert.is(nearest("public", ["publics", "PUBLIC"]), "PUBLIC");
});

test("a short word, a far one and the word itself get no suggestion", () => {
  assert.is(nearest("GET", ["SET"]), undefined);
  assert.is(nearest("PUBLIC", ["PRIVATE", "PUBLIC"]), undefined);
});

test.run();
