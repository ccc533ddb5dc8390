"""Follows docs/tutorial-django.md: its files, its commands and its requests, in a project of its own."""

import json
import os
import re
import shlex
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from http.cookiejar import CookieJar
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import TestCase
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

PAGE = (Path(__file__).parents[2] / "docs/tutorial-django.md").read_text(encoding="utf-8")
STEPS = {int(number): text for number, text in re.findall(r"^## (\d)\. (.*?)(?=^## )", PAGE, re.M | re.S)}
PASSWORD = "for tests only"
ALIEN_AND_JAWS = {"selection": {"keys": [1, 5]}}
FEATURE = "/api/films/query/actions/feature/"


def blocks(step, language):
    return re.findall(rf"^```{language}\n(.*?)^```", STEPS[step], re.M | re.S)


def commands(step):
    return [shlex.split(line) for block in blocks(step, "sh") for line in block.splitlines()]


def quoted_result(step):
    return re.findall(r"\*\*Result:\*\* .*`(.+?)`", STEPS[step])[-1]


class Project:
    def __init__(self, folder):
        self.folder = Path(folder)
        # With no bytecode, a file that is replaced within one second is still read anew.
        self.env = {**os.environ, "DJANGO_SUPERUSER_PASSWORD": PASSWORD, "PYTHONDONTWRITEBYTECODE": "1"}
        self.env.pop("DJANGO_SETTINGS_MODULE", None)

    def python(self, *args):
        done = subprocess.run(
            [sys.executable, *args], cwd=self.folder, env=self.env, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def follow(self, step):
        """Saves a step's Python files and runs its Django commands. Gives the last line that they print."""
        printed = "\n"
        for language, block in re.findall(r"^```(python|sh)\n(.*?)^```", STEPS[step], re.M | re.S):
            if language == "python":
                path, is_added = re.match(r"# (\S+)( \(add at the end\))?\n", block).groups()
                with (self.folder / path).open("a" if is_added else "w", encoding="utf-8") as file:
                    file.write(block)
                continue
            for line in block.splitlines():
                match shlex.split(line):
                    case ["django-admin", *args]:
                        printed = self.python("-m", "django", *args) or "\n"
                    case ["python", "manage.py", "createsuperuser", *args]:
                        printed = self.python("manage.py", "createsuperuser", *args, "--noinput")
                    case ["python", "manage.py", name, *args] if name != "runserver":
                        printed = self.python("manage.py", name, *args) or "\n"
        return printed.splitlines()[-1]

    @contextmanager
    def serving(self):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        command = [sys.executable, "manage.py", "runserver", "--noreload", f"127.0.0.1:{port}"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        with subprocess.Popen(command, cwd=self.folder, env=self.env, **quiet) as server:
            try:
                deadline = time.monotonic() + 60
                while not is_listening(port):
                    assert server.poll() is None and time.monotonic() < deadline, "The server did not start."
                    time.sleep(0.05)
                yield Visitor(f"http://127.0.0.1:{port}")
            finally:
                server.kill()


def is_listening(port):
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0


class Visitor:
    def __init__(self, origin):
        self.origin, self.cookies = origin, CookieJar()
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))

    def send(self, path, body=None, content_type="application/json"):
        token = next((each.value for each in self.cookies if each.name == "csrftoken"), "")
        headers = {"Content-Type": content_type, "X-CSRFToken": token}
        request = Request(self.origin + path, body and body.encode(), headers)
        try:
            response = self.opener.open(request)
        except HTTPError as error:
            response = error
        with response:
            is_json = response.headers.get_content_type() == "application/json"
            return response.status, json.load(response) if is_json else None

    def post(self, path, body):
        return self.send(path, json.dumps(body))

    def curl(self, words):
        match words:
            case ["curl", "-G", url, "--data-urlencode", pair]:
                return self.send(f"{urlsplit(url).path}?{urlencode([tuple(pair.split('=', 1))])}")
            case ["curl", url, "-H", "Content-Type: application/json", "-d", body]:
                return self.send(urlsplit(url).path, body)
        raise ValueError(f"Unknown form of curl: {words}")

    def sign_in(self, username):
        page = re.search(r'href="(.*?)"', blocks(6, "tsx")[0])[1]
        self.send(page)
        form = urlencode({"username": username, "password": PASSWORD})
        self.send(page, form, "application/x-www-form-urlencoded")

    def titles(self, **params):
        return [film["title"] for film in self.send(f"/api/films/?{urlencode(params)}")[1]["results"]]

    def actions(self):
        features = self.send("/api/films/schema/list/")[1]["features"]
        return [action["label"] for action in features.get("actions", [])]


class TutorialTests(TestCase):
    def test_each_step_has_its_result(self):
        with TemporaryDirectory() as folder:
            project = Project(folder)
            for step in (1, 2):
                self.assertEqual(project.follow(step), quoted_result(step))
            for step, check in [(3, self.check_list), (5, self.check_facets)]:
                project.follow(step)
                with project.serving() as visitor:
                    check(visitor)
            project.follow(6)
            project.follow(7)
            add_user = f"auth.get_user_model().objects.create_user('guest', password='{PASSWORD}')"
            project.python("manage.py", "shell", "-c", f"from django.contrib import auth; {add_user}")
            with project.serving() as visitor:
                self.check_refusals(visitor)
                self.check_action(Visitor(visitor.origin))

    def check_list(self, visitor):
        allowed, refused = [visitor.curl(words) for words in commands(3) if words[0] == "curl"]
        self.assertEqual(allowed, (200, json.loads(blocks(3, "json")[0])))
        self.assertEqual(refused[0], 400)
        self.assertRegex(refused[1]["detail"], f"^{re.escape(quoted_result(3))}")
        self.assertEqual(visitor.titles(search="bigelow"), ["Point Break", "The Hurt Locker"])
        names = visitor.send("/api/films/schema/names/?path=director&id=4")[1]["results"]
        self.assertEqual(names, [{"id": 4, "text": "Kathryn Bigelow"}])
        self.assertEqual(visitor.post("/api/films/query/tally/", {"asks": [{"by": ["genre"]}]})[0], 404)

    def check_facets(self, visitor):
        by_scott = ["exact", "director", 1]
        asks = [{"by": ["genre"], "filter": by_scott}, {"by": ["director"]}]
        status, reply = visitor.post("/api/films/query/tally/", {"asks": asks})
        self.assertEqual(status, 200, reply)
        genres, directors = [
            {group["keys"][-1]: group["count"] for group in each["groups"]} for each in reply["tallies"]
        ]
        self.assertEqual(genres, {"Sci-fi": 2, "Action": 1})
        self.assertEqual(directors[1], 3)
        self.assertEqual(visitor.titles(filter=json.dumps(by_scott)), ["Alien", "Blade Runner", "Gladiator"])

    def check_refusals(self, visitor):
        (request,) = commands(6)
        self.assertEqual(visitor.curl(request), (403, json.loads(blocks(6, "json")[0])))
        self.assertEqual(visitor.actions(), [])
        visitor.sign_in("guest")
        denied = {"detail": "You do not have permission to perform this action."}
        self.assertEqual(visitor.post(FEATURE, ALIEN_AND_JAWS), (403, denied))
        self.assertEqual(visitor.actions(), [])
        self.assertEqual(visitor.titles(filter='["exact","featured",true]'), [])

    def check_action(self, visitor):
        visitor.sign_in("editor")
        self.assertEqual(visitor.actions(), ["Mark as featured"])
        self.assertEqual(visitor.post(FEATURE, ALIEN_AND_JAWS), (200, {"count": 2}))
        self.assertEqual(visitor.titles(filter='["exact","featured",true]'), ["Alien", "Jaws"])
