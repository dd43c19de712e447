"""Parses the subset of Maple that the binding is written in, and resolves its names.

Maple makes an undeclared name that is assigned a local with a warning, and takes any other for a global
symbol without one. Here both are errors within a procedure or a module, so a misspelt name is found.
"""

import re
from dataclasses import dataclass, field

TOKEN = re.compile(
    r"""(?P<skip>\s+|\#.*) | (?P<string>"(?:\\.|[^"\\\n])*") | (?P<name>[A-Za-z_]\w*|`(?:\\.|[^`\\\n])*`)
    | (?P<number>\d+(?:\.\d+)?) | (?P<sign>:=|::|:-|\.\.|<>|<=|>=|->|[-+*/^=<>$,;:()\[\]{}'])""",
    re.X,
)
KEYWORDS = """and break by catch description do elif else end error export finally for from global if
    implies in intersect local minus mod module next not od fi option options or proc quit done stop read
    return save subset then to try union until use uses while xor"""
KEYWORDS = set(KEYWORDS.split())
# The operators of each level bind more tightly than those before. Maple refuses a chain of the last few.
LEVELS = [["->"], ["or"], ["and"], ["not"], ["$"], ["=", "<>", "<", "<=", ">", ">=", "in"], [".."], ["mod"]]
LEVELS += [["union", "minus"], ["+", "-"], ["*", "/"], ["^"], ["::"]]
UNCHAINED = {"=", "<>", "<", "<=", ">", ">=", "in", "..", "^", "::", "$"}
BLOCK_ENDS = {"end", "elif", "else", "catch", "finally", ""}


class MapleError(Exception):
    pass


@dataclass
class Scope:
    declared: set
    used: dict = field(default_factory=dict)
    assigned: dict = field(default_factory=dict)


def tokens(text):
    """The kind, the text and the line of each token."""
    place, line = 0, 1
    while place < len(text):
        found = TOKEN.match(text, place)
        if not found:
            raise MapleError(f"line {line}: cannot read {text[place : place + 20]!r}")
        if found.lastgroup != "skip":
            yield "keyword" if found[0] in KEYWORDS else found.lastgroup, found[0], line
        place, line = found.end(), line + found[0].count("\n")
    yield "end", "", line


class Parser:
    """`check` returns each name that a procedure or a module uses and none declares, with its line."""

    def __init__(self, text):
        self.tokens = list(tokens(text))
        self.place = 0
        self.scopes = []
        self.quotes = 0
        self.free = {}

    def check(self):
        self.block()
        self.expect("")
        return self.free

    def peek(self):
        return self.tokens[self.place][1]

    def take(self, *words):
        found = self.peek() in words
        self.place += found
        return found

    def fail(self, wanted):
        _, word, line = self.tokens[self.place]
        raise MapleError(f"line {line}: expected {wanted}, but found {word or 'the end'}")

    def expect(self, *words):
        for word in words:
            if not self.take(word):
                self.fail(word or "the end")

    def name(self):
        kind, word, line = self.tokens[self.place]
        if kind != "name":
            self.fail("a name")
        self.place += 1
        return word, line

    def note(self, role, word, line):
        if self.scopes and not self.quotes:
            getattr(self.scopes[-1], role).setdefault(word, line)

    def block(self):
        while self.peek() not in BLOCK_ENDS:
            self.statement()
            if not self.take(";", ":") and (self.peek() not in BLOCK_ENDS or self.peek() == ""):
                self.fail("; or :")

    def statement(self):
        if self.take("if"):
            self.branch()
            while self.take("elif"):
                self.branch()
            self.closing_block("else")
            self.expect("end", "if")
        elif self.peek() in ("for", "while", "do"):
            self.loop()
        elif self.take("try"):
            self.block()
            while self.take("catch"):
                self.sequence(until=":")
                self.expect(":")
                self.block()
            self.closing_block("finally")
            self.expect("end", "try")
        elif self.take("return", "error", "read"):
            if self.peek() not in {";", *BLOCK_ENDS}:
                self.sequence()
        elif not self.take("break", "next"):
            targets = self.sequence()
            if self.take(":="):
                for target in filter(None, targets):
                    self.note("assigned", *target)
                self.sequence()

    def branch(self):
        self.expression()
        self.expect("then")
        self.block()

    def closing_block(self, keyword):
        if self.take(keyword):
            self.block()

    def loop(self):
        if self.take("for"):
            self.note("assigned", *self.name())
        while self.take("in", "from", "by", "to", "while"):
            self.expression()
        self.expect("do")
        self.block()
        self.expect("end", "do")

    def sequence(self, until=None):
        """For each entry, its name and line if it is a bare name."""
        found = [] if self.peek() == until else [self.expression()]
        while self.take(","):
            found.append(self.expression())
        return found

    def expression(self, level=0):
        if level == len(LEVELS):
            return self.postfix()
        if ("not" in LEVELS[level] and self.take("not")) or ("-" in LEVELS[level] and self.take("-")):
            self.expression(level + ("-" in LEVELS[level]))
            found = None
        else:
            found = self.expression(level + 1)
        while (sign := self.peek()) != "not" and self.take(*LEVELS[level]):
            self.expression(level + 1)
            found = None
            if sign in UNCHAINED and self.peek() in LEVELS[level]:
                self.fail("brackets around one side")
        return found

    def postfix(self):
        found = self.atom()
        while (sign := self.peek()) in ("(", "[", ":-"):
            found = None
            if self.take(":-"):
                self.name()
            else:
                self.bracketed(sign)
        return found

    def bracketed(self, opening):
        closing = {"(": ")", "[": "]", "{": "}"}[opening]
        self.expect(opening)
        self.sequence(until=closing)
        self.expect(closing)

    def atom(self):
        kind, word, _ = self.tokens[self.place]
        if kind == "name":
            self.note("used", *(found := self.name()))
            return found
        if kind in ("string", "number"):
            self.place += 1
        elif word in ("(", "[", "{"):
            self.bracketed(word)
        elif self.take("'"):
            self.quotes += 1
            self.expression()
            self.quotes -= 1
            self.expect("'")
        elif self.take("proc", "module"):
            self.definition(word)
        else:
            self.fail("an expression")
        return None

    def declare(self, names):
        while True:
            word, line = self.name()
            if word in names:
                raise MapleError(f"line {line}: {word} is declared twice")
            names.add(word)
            if self.take("::"):
                self.quotes += 1
                self.postfix()
                self.quotes -= 1
            if not self.take(","):
                return

    def definition(self, keyword):
        scope = Scope(set())
        self.expect("(")
        if self.peek() != ")":
            self.declare(scope.declared)
        self.expect(")")
        while (word := self.peek()) in ("local", "global", "export", "option", "description"):
            self.place += 1
            if word == "description":
                self.atom()
            else:
                self.declare(set() if word == "option" else scope.declared)
            self.expect(";")
        self.scopes.append(scope)
        self.block()
        self.expect("end", keyword)
        self.scopes.pop()
        self.resolve(scope)

    def resolve(self, scope):
        visible = scope.declared.union(*(outer.declared for outer in self.scopes))
        for word, line in scope.assigned.items():
            if word not in visible:
                raise MapleError(f"line {line}: {word} is assigned, but not declared")
        for word, line in scope.used.items():
            if word not in visible:
                self.free.setdefault(word, line)
