"""Exercises whose example is an object that takes a sequence of calls."""

from collections.abc import Callable
from typing import Any

from .conversions import name_of
from .examples import Adapter, Adapters, Example, Input, Unsupported, is_refusal, look_up, or_null


def results(steps: list[Input], perform: Callable[[Input], Any]) -> list[Any]:
    """One result for each step: its value, null, or the refusal."""

    def attempt(step: Input) -> Any:
        try:
            return perform(step)
        except Exception as error:
            if is_refusal(error):
                return {"error": repr(error)}
            raise

    return [attempt(step) for step in steps]


def transact(account: Any, steps: list[Input]) -> Any:
    result = None
    for step in steps:
        if step["operation"] == "balance":
            result = account.get_balance()
        elif step["operation"] == "concurrent":
            transact(account, step["operations"] * step["number"])
        else:
            getattr(account, step["operation"])(*([step["amount"]] if "amount" in step else []))
    return result


def bowl(example: Example, rolls: list[int]) -> Any:
    game = example.BowlingGame()
    for pins in rolls:
        game.roll(pins)
    return game


def run_buffer(example: Example, given: Input) -> Any:
    """The track's buffer holds characters of one byte, so each item is given one of its own."""
    items = list(dict.fromkeys(step["item"] for step in given["operations"] if "item" in step))
    if len(items) > 255:
        raise Unsupported("the track's buffer holds bytes")
    characters = {item: chr(code) for code, item in enumerate(items, start=1)}
    by_character = {character: item for item, character in characters.items()}
    buffer = example.CircularBuffer(given["capacity"])

    def perform(step: Input) -> Any:
        result = getattr(buffer, step["operation"])(*([characters[step["item"]]] if "item" in step else []))
        return by_character.get(result, result)

    return results(given["operations"], perform)


def enrol(example: Example, given: Input) -> Any:
    school = example.School()
    for name, grade in given["students"]:
        school.add_student(name, grade)
    return school


def guess(example: Example, given: Input) -> Any:
    game = example.Hangman(given["word"])
    for letter in given["guesses"]:
        game.guess(letter)
    status = name_of(example, game.get_status(), ["STATUS_WIN", "STATUS_LOSE", "STATUS_ONGOING"])
    return {
        "state": status.removeprefix("STATUS_").capitalize(),
        "maskedWord": game.get_masked_word(),
        # The track counts the failure that loses the game as -1.
        "remainingFailures": max(game.remaining_guesses, 0),
    }


def read_scores(*names: str) -> Adapter:
    """Reads each in turn and returns the last, to show whether an earlier one changed the scores."""

    def read(example: Example, given: Input) -> Any:
        scores = example.HighScores(given["scores"])
        return [scores.scores if name == "scores" else getattr(scores, name)() for name in names][-1]

    return read


def run_linked_list(example: Example, given: Input) -> Any:
    items = example.LinkedList()
    methods: dict[str, Callable[..., Any]] = {
        **{name: getattr(items, name) for name in ["push", "pop", "shift", "unshift"]},
        "count": lambda: len(items),
        # The track refuses to delete a missing value, where the canonical data does nothing.
        "delete": lambda value: or_null(lambda: items.delete(value)),
    }
    return results(
        given["operations"],
        lambda step: look_up(methods, step["operation"])(*([step["value"]] if "value" in step else [])),
    )


def run_simple_list(example: Example, given: Input) -> Any:
    items = example.LinkedList(given.get("initialValues", []))

    def reverse(step: Input) -> None:
        nonlocal items
        items = items.reversed()

    methods: dict[str, Callable[[Input], Any]] = {
        "count": lambda step: len(items),
        "peek": lambda step: items.head().value(),
        "pop": lambda step: items.pop(),
        "push": lambda step: items.push(step["value"]),
        "reverse": reverse,
        "toList": lambda step: list(items),
    }
    return results(given["operations"], lambda step: look_up(methods, step["operation"])(step))


def drive(example: Example, given: Input) -> Any:
    start = given["position"]
    robot = example.Robot(getattr(example, given["direction"].upper()), start["x"], start["y"])
    robot.move(given.get("instructions", ""))
    x, y = robot.coordinates
    direction = name_of(example, robot.direction, ["NORTH", "EAST", "SOUTH", "WEST"])
    return {"position": {"x": x, "y": y}, "direction": str(direction).lower()}


ADAPTERS: Adapters = {
    "bank-account": {"bankAccount": lambda example, given: transact(example.BankAccount(), given["operations"])},
    "bowling": {
        "roll": lambda example, given: bowl(example, given["previousRolls"]).roll(given["roll"]),
        "score": lambda example, given: bowl(example, given["previousRolls"]).score(),
    },
    "circular-buffer": {"run": run_buffer},
    "grade-school": {
        "add": lambda example, given: enrol(example, given).added(),
        "grade": lambda example, given: enrol(example, given).grade(given["desiredGrade"]),
        "roster": lambda example, given: enrol(example, given).roster(),
    },
    "hangman": {"guess": guess},
    "high-scores": {
        "scores": read_scores("scores"),
        "latest": read_scores("latest"),
        "personalBest": read_scores("personal_best"),
        "personalTopThree": read_scores("personal_top_three"),
        "latestAfterTopThree": read_scores("personal_top_three", "latest"),
        "scoresAfterTopThree": read_scores("personal_top_three", "scores"),
        "latestAfterBest": read_scores("personal_best", "latest"),
        "scoresAfterBest": read_scores("personal_best", "scores"),
    },
    "linked-list": {"list": run_linked_list},
    "robot-simulator": {"create": drive, "move": drive},
    "simple-linked-list": {"list": run_simple_list},
}
