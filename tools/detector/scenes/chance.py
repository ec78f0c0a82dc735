"""Every random choice of the generator comes from here, so that one seed fixes a scene."""
import colorsys
import math
import random

import cv2
import numpy as np

between = random.uniform
whole = random.randint
pick = random.choice
normal = random.gauss


def seed(value: int) -> None:
    random.seed(value)
    np.random.seed(value)
    cv2.setRNGSeed(value)


def chance(probability: float) -> bool:
    return random.random() < probability


def weighted(weights: dict):
    return random.choices(list(weights), list(weights.values()))[0]


def scale(low: float, high: float) -> float:
    """Each doubling between the two is equally likely."""
    return math.exp(between(math.log(low), math.log(high)))


def colour(hue=(0, 1), saturation=(0, 1), value=(0.1, 1)) -> tuple:
    """Blue, green and red from 0 to 255, as OpenCV orders them."""
    rgb = colorsys.hsv_to_rgb(between(*hue) % 1, between(*saturation), between(*value))
    return tuple(255 * channel for channel in reversed(rgb))


def dark() -> tuple:
    return colour(saturation=(0, 0.4), value=(0.02, 0.28))


def pale() -> tuple:
    return colour(saturation=(0, 0.12), value=(0.7, 1))


def any_object_colour() -> tuple:
    return pick([dark, dark, pale, colour, colour])()


def clouds(width: int, height: int, across: int, down: int) -> np.ndarray:
    """Smooth noise of about unit spread, with so many lumps each way."""
    lumps = np.random.standard_normal((down, across)).astype(np.float32)
    return cv2.resize(lumps, (width, height), interpolation=cv2.INTER_CUBIC)
