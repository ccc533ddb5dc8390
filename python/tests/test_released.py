import json
from pathlib import Path
from pkgutil import resolve_name

from django.test import SimpleTestCase

import changelist

from .public_api import breaks_in, parameters_of

RELEASED = json.loads(Path(__file__).with_name("released.json").read_text())


class ReleasedApiTests(SimpleTestCase):
    def test_each_released_name_is_there_and_takes_the_same_calls(self):
        for name, parameters in RELEASED.items():
            with self.subTest(name):
                value = resolve_name(name)
                if parameters is not None:
                    self.assertEqual(list(breaks_in(parameters, parameters_of(value))), [])

    def test_each_released_export_is_in_all(self):
        released = {name.split(".")[1] for name in RELEASED if name.count(".") == 1}
        self.assertEqual(released - set(changelist.__all__), set())


class GuardTests(SimpleTestCase):
    def breaks(self, current):
        return list(breaks_in(parameters_of(lambda a, b=1, *, c=2, **rest: None), parameters_of(current)))

    def test_gains_pass(self):
        self.assertEqual(self.breaks(lambda a, b=1, d=3, *, e=4, c=2, **others: None), [])
        self.assertEqual(self.breaks(lambda a=0, b=1, c=2, **rest: None), [])

    def test_breaks_are_named(self):
        for fault, current in [
            ("b is gone", lambda a, renamed=1, *, c=2, **rest: None),
            ("rest is gone", lambda a, b=1, *, c=2: None),
            ("b has moved", lambda a, d=3, b=1, *, c=2, **rest: None),
            ("b is passed in another way", lambda a, *, b=1, c=2, **rest: None),
            ("b no longer defaults to 1", lambda a, b, *, c=2, **rest: None),
            ("c no longer defaults to 2", lambda a, b=1, *, c=3, **rest: None),
            ("d is new and required", lambda a, b=1, *, c=2, d, **rest: None),
        ]:
            with self.subTest(fault):
                self.assertEqual(self.breaks(current), [fault])
