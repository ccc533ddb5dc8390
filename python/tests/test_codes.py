"""Each refusal has a code and params that the browser's tables can word."""

import ast
import json
import re
from pathlib import Path

from django.test import SimpleTestCase, TestCase

import changelist
from changelist import SpecError
from changelist.values import READERS

CORE = Path(__file__).parents[2] / "src/core/base"
TABLE = (CORE / "text/codes.ts").read_text()
ENTRIES = re.findall(r"^  (\w+): (None|\{.*\});$", TABLE.partition("interface ErrorParams")[2], re.MULTILINE)
#: For each code its params, with "?" for one that may be left out.
CODES = {code: dict(re.findall(r"(\w+)(\??):", params)) for code, params in ENTRIES}


def calls():
    for file in Path(changelist.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.Call):
                keywords = {each.arg: each.value for each in node.keywords}
                yield f"{file.name}:{node.lineno}", ast.unparse(node.func), keywords


class TableTests(SimpleTestCase):
    def test_no_refusal_lacks_a_code(self):
        refusals = {place: keywords for place, name, keywords in calls() if name == "SpecError"}
        self.assertGreater(len(refusals), 30)
        self.assertEqual([place for place, keywords in refusals.items() if "code" not in keywords], [])

    def test_each_code_and_its_params_are_in_the_browsers_table(self):
        written = [each for each in calls() if isinstance(each[2].get("code"), ast.Constant)]
        self.assertGreater(len(written), 30)
        for place, _, keywords in written:
            with self.subTest(place):
                known = CODES[keywords["code"].value]
                sent = {key.value for key in keywords["params"].keys} if "params" in keywords else set()
                self.assertLessEqual(sent, set(known))
                self.assertLessEqual({name for name, optional in known.items() if not optional}, sent)

    def test_the_browser_can_say_what_each_type_expects(self):
        types = TABLE + (CORE / "values/value-types.ts").read_text()
        unions = re.findall(r"type (?:ExpectedValue|ScalarType) =([^;]*);", types)
        self.assertLessEqual({*READERS, "list", "pair", "pattern"}, set(re.findall(r"'(\w+)'", str(unions))))

    def test_an_apps_own_refusal_is_sent_as_before(self):
        self.assertEqual(SpecError("No.", [1]).as_json(), {"detail": "No.", "param": "filter", "path": [1]})


class ReplyTests(TestCase):
    def assert_refused(self, query, code, **params):
        for url in ("/plain/", "/rest/"):
            reply = self.client.get(url, query)
            self.assertEqual(reply.status_code, 400)
            self.assertEqual(set(reply.json()), {"detail", "param", "path", "code", "params"})
            self.assertEqual((reply.json()["code"], reply.json()["params"]), (code, params))

    def test_filters(self):
        for spec, code, params in [
            (["gt", "pagse", 1], "unknown_field", {"name": "pagse", "near": "pages"}),
            (["gt", "\ud800" + "x" * 99, 1], "unknown_field", {"name": "\\ud800" + "x" * 79 + "…"}),
            (["gt", "pages", "x"], "invalid_value", {"value": '"x"', "path": "pages", "expected": "integer"}),
            (["range", "pages", 1], "invalid_value", {"value": "1", "path": "pages", "expected": "pair"}),
            (["regex", "title", "("], "invalid_value", {"value": '"("', "expected": "pattern"}),
            (["contains", "lent", "x"], "lookup_not_allowed", {"lookup": "contains", "path": "lent"}),
            (
                ["gt", "pages", 2**31],
                "value_out_of_range",
                {"value": "2147483648", "path": "pages", "min": "-2147483648", "max": "2147483647"},
            ),
            (["and", *[["any", "loans", []]] * 51], "too_complex", {}),
        ]:
            with self.subTest(code):
                self.assert_refused({"filter": json.dumps(spec)}, code, **params)

    def test_other_parameters(self):
        self.assert_refused({"filter": "["}, "unreadable_filter")
        self.assert_refused({"filter": ["[]", "[]"]}, "repeated_parameter", name="filter")
        self.assert_refused({"ordering": "-loans__days"}, "cannot_sort", path="loans__days")
        self.assert_refused({"ordering": "id," * 11}, "too_many_sort_fields", limit=10)
        self.assert_refused({"timezone": "Mars"}, "unknown_time_zone", name="Mars")
