"""Numbers as they are said on the radio."""

_ONES = [
    "oh", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
]  # fmt: skip
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]


def spoken(number: int) -> str:
    """In pairs of digits: 1205 is "twelve oh five"."""
    if number >= 100:
        hundreds, rest = divmod(number, 100)
        tail = "hundred" if rest == 0 else f"oh {_ONES[rest]}" if rest < 10 else spoken(rest)
        return f"{spoken(hundreds)} {tail}"
    if number < 20:
        return _ONES[number]
    tens, ones = divmod(number, 10)
    return f"{_TENS[tens - 2]} {_ONES[ones]}" if ones else _TENS[tens - 2]
