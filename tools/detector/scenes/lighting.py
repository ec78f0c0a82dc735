"""Light and lens, applied to a finished scene."""
import cv2
import numpy as np

from .chance import between, chance, clouds, normal, pick, scale, whole

GRID = 96


def _cast_shadow() -> np.ndarray:
    """Of a phone, an arm or a window frame."""
    shape = np.zeros((GRID, GRID), np.float32)
    for _ in range(whole(1, 3)):
        centre, size = np.random.uniform(-10, GRID + 10, 2), (scale(9, 85), scale(30, 150))
        box = (tuple(centre), size, between(0, 180))
        if chance(0.6):
            cv2.fillConvexPoly(shape, cv2.boxPoints(box).astype(np.int32), 1)
        else:
            cv2.ellipse(shape, box, 1, -1)
    blur = (int(scale(1.5, 20)),) * 2
    return cv2.blur(cv2.blur(shape, blur), blur)


def light_up(image: np.ndarray) -> np.ndarray:
    size = image.shape[1::-1]
    light = np.exp(clouds(GRID, GRID, whole(2, 4), whole(2, 4)) * scale(0.02, 0.2))
    channels = [light] * 3
    if chance(0.38):
        shadow, depth, blueness = _cast_shadow(), between(0.1, 0.6), normal(0.03, 0.08)
        channels = [light * (1 - shadow * depth * (1 + blueness * side)) for side in (-1, 0, 1)]
    exposure = between(0.7, 1.12) if chance(0.85) else between(0.3, 1.35)
    image = cv2.multiply(image, cv2.resize(cv2.merge(channels), size), scale=exposure, dtype=cv2.CV_8U)
    if chance(0.2):
        glare = np.maximum(clouds(GRID, GRID, whole(3, 6), whole(3, 6)) - between(0.3, 1.2), 0)
        image = cv2.add(image, cv2.merge([cv2.resize(cv2.convertScaleAbs(glare, alpha=between(20, 120)), size)] * 3))
    if chance(0.2):
        image = cv2.GaussianBlur(image, (5, 5), between(0.4, 1.1), sigmaY=pick([0.3, between(0.4, 1.1)]))
    elif chance(0.25):
        amount = between(0.2, 0.9)
        image = cv2.addWeighted(image, 1 + amount, cv2.blur(image, (3, 3)), -amount, 0)
    return image
