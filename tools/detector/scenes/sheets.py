"""Printed sheets, cut and bent. The label of a sheet is the straight-sided figure through its four corners."""
from dataclasses import dataclass

import cv2
import numpy as np

from . import printing
from .assets import Assets
from .chance import between, chance, clouds, normal, pick, scale, weighted, whole

PAD = 12
KINDS = {'document': 32, 'receipt': 28, 'notes': 16, 'brochure': 11, 'cover': 6, 'card': 7}


@dataclass
class Sheet:
    kind: str
    # With alpha, and PAD pixels around the corners for edges that bulge.
    image: np.ndarray
    aspect: float


def _size(kind: str) -> tuple:
    if kind == 'receipt':
        length = scale(1.1, 3) if chance(0.7) else scale(3, 6.5)
        return int(210 / length**0.5), int(210 * length**0.5)
    if kind == 'card':
        return 240, int(240 / between(1.45, 1.8))
    length = pick([1.414, 1.414, 1.294, between(1, 1.7)]) if chance(0.9) else between(1.7, 2.4)
    size = (int(220 / length**0.5), int(220 * length**0.5))
    return size[::-1] if chance(0.12) else size


def round_corners(alpha: np.ndarray, radius: int) -> None:
    disc = np.zeros((2 * radius, 2 * radius), np.uint8)
    cv2.circle(disc, (radius, radius), radius, 255, -1, cv2.LINE_AA)
    for down in (1, -1):
        for across in (1, -1):
            alpha[::down, ::across][:radius, :radius] = disc[:radius, :radius]


def _outline(kind: str, width: int, height: int) -> np.ndarray:
    alpha = np.full((height, width), 255, np.uint8)
    if kind == 'card' or (kind == 'notes' and chance(0.3)):
        round_corners(alpha, whole(5, 14))
    elif kind == 'receipt':
        for end in (alpha, alpha[::-1]):
            tear = np.abs(clouds(width, 1, whole(3, 40), 1)) * scale(0.3, 2.5)
            end[:10][np.arange(10)[:, None] < tear - 0.5] = 0
    if kind != 'card' and chance(0.12):
        folded = np.array([[0, 0], [width * between(0.04, 0.22), 0], [0, width * between(0.04, 0.22)]], np.int32)
        cv2.fillConvexPoly(alpha, folded, 0, cv2.LINE_AA)
        alpha = cv2.flip(alpha, whole(-1, 1))
    if kind in ('document', 'notes') and chance(0.1):
        for y in np.linspace(0, height, pick([4, 5, 18]))[1:-1]:
            cv2.circle(alpha, (9, int(y)), 3, 0, -1, cv2.LINE_AA)
    return alpha


def _creases(width: int, height: int, worn: bool) -> np.ndarray:
    light = 1 + clouds(width, height, 3, 4) * between(0, 0.025)
    if not worn:
        return light
    for _ in range(whole(0, 3)):
        # A fold: each side of it faces the light differently.
        at = int(height * pick([1 / 2, 1 / 3, 2 / 3, between(0.1, 0.9)]))
        light[at:] *= 1 + normal(0, 0.07) * np.linspace(1, between(0, 1), height - at, dtype=np.float32)[:, None]
    if chance(0.3):
        # A curled end turns away from the light.
        curl = int(height * between(0.05, 0.25))
        light[:: pick([1, -1])][:curl] *= np.linspace(between(0.6, 1.1), 1, curl, dtype=np.float32)[:, None]
    if chance(0.3):
        light[:, width // 2 :] *= 1 + normal(0, 0.06)
    if chance(0.5):
        facets = np.zeros((height, width), np.float32)
        for _ in range(whole(5, 40)):
            centre = np.random.uniform(0, (width, height))
            cv2.fillConvexPoly(facets, (centre + np.random.normal(0, 28, (3, 2))).astype(np.int32), normal(0, 1))
        light *= 1 + cv2.blur(facets, (3, 3)) * between(0.01, 0.07)
    return light


def _bend(image: np.ndarray, amount: float) -> np.ndarray:
    """Bows the edges and leaves the corners where they are."""
    height, width = image.shape[:2]
    x, y = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))

    def bow(length: int) -> np.ndarray:
        along = (np.arange(length, dtype=np.float32) - PAD) / (length - 2 * PAD)
        wave = sum(normal(0, amount / turns**1.5) * np.sin(np.pi * turns * along) for turns in (1, 2, 3, 5))
        return np.clip(wave, 1 - PAD, PAD - 1)

    left, top = bow(height), bow(width) * min(1, width / height)
    right, bottom = pick([left, bow(height)]), pick([top, bow(width) * min(1, width / height)])
    return cv2.remap(
        image,
        x + left[:, None] + (right - left)[:, None] * x / width,
        y + top + (bottom - top) * y / height,
        cv2.INTER_LINEAR,
    )


def make_sheet(assets: Assets) -> Sheet:
    kind = weighted(KINDS)
    width, height = _size(kind)
    face = getattr(printing, 'cover' if kind == 'card' else kind)(assets, width, height).image
    stiff = kind in ('card', 'cover')
    worn = not stiff and chance(0.65 if kind == 'receipt' else 0.3)
    light = _creases(width, height, worn)
    face = cv2.multiply(face, cv2.merge([light / light.max()] * 3), dtype=cv2.CV_8U)
    face = cv2.copyMakeBorder(face, PAD, PAD, PAD, PAD, cv2.BORDER_REPLICATE)
    image = np.dstack([face, np.pad(_outline(kind, width, height), PAD)])
    return Sheet(kind, image if stiff else _bend(image, scale(0.6, 4.5) if worn else between(0, 1.3)), width / height)
