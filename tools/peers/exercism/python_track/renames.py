"""Exercises whose function differs from the property only in its name."""

from .examples import Adapters

ADAPTERS: Adapters = {
    "crypto-square": {"ciphertext": "cipher_text"},
    "line-up": {"format": "line_up"},
}
