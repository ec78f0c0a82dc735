"""What pages lie on: desks, floors and cloth."""
import cv2
import numpy as np

from .assets import Assets
from .chance import any_object_colour, between, chance, clouds, colour, dark, normal, pale, pick, scale, weighted, whole

SIDE = 256


def _shaded(base: tuple, light: np.ndarray) -> np.ndarray:
    return cv2.merge([cv2.convertScaleAbs(np.maximum(light, 0), alpha=channel) for channel in base])


def _timber() -> tuple:
    return colour(hue=(0.03, 0.12), saturation=(0.12, 0.7), value=(0.3, 0.95))


def plain(_: Assets) -> np.ndarray:
    grain = clouds(SIDE, SIDE, whole(60, 250), whole(60, 250)) * scale(0.002, 0.08)
    return _shaded(pick([pale, pale, dark, colour, _timber])(), 1 + grain + clouds(SIDE, SIDE, 5, 5) * between(0, 0.03))


def wood(_: Assets) -> np.ndarray:
    rings = np.sin(clouds(SIDE, SIDE, 3, whole(3, 8)) * between(2, 12) + np.arange(SIDE)[:, None] * between(0.1, 0.7))
    light = 1 + (rings.astype(np.float32) * between(0, 1) + clouds(SIDE, SIDE, whole(3, 12), whole(40, 200))) * scale(
        0.015, 0.13
    )
    if chance(0.35):
        plank = whole(25, 110)
        for top in range(0, SIDE, plank):
            light[top : top + plank] *= 1 + normal(0, 0.08)
            light[top : top + whole(1, 3)] *= between(0.2, 0.8)
    return _shaded(_timber(), light)


def marble(_: Assets) -> np.ndarray:
    field = sum(clouds(SIDE, SIDE, lumps, lumps) / lumps for lumps in (4, 9, 23, 60))
    veins = np.exp(-np.abs(field) * between(15, 80)) * between(0.2, 0.9)
    stone = _shaded(pick([pale, pale, dark, _timber])(), 1 + field * between(0, 0.4))
    return cv2.blendLinear(np.full_like(stone, pick([dark, _timber, pale])()), stone, veins, 1 - veins)


def checks(_: Assets) -> np.ndarray:
    """Stripes, gingham, tartan or tiles."""
    period = pick([8, 16, 16, 32, 32, 64, 128])
    threads = np.full((period, 3), pick([pale, colour])(), np.float32)
    for _ in range(whole(1, 3)):
        start = whole(0, period - 1)
        threads[start : start + pick([1, 2, period // 4, period // 2])] = any_object_colour()
    weave = (threads[:, None] + (threads[None] if chance(0.65) else threads[:, None].repeat(period, 1))) / 2
    return np.tile(weave.astype(np.uint8), (SIDE // period, SIDE // period, 1))


def motifs(assets: Assets) -> np.ndarray:
    """Dots, or a printed cloth."""
    cloth = np.full((SIDE, SIDE, 3), pick([pale, pale, colour, dark])(), np.uint8)
    if chance(0.3):
        step, ink, size = pick([8, 16, 32]), any_object_colour(), between(0.12, 0.4)
        for x, y in np.ndindex(SIDE // step, SIDE // step):
            cv2.circle(cloth, (x * step + step // 2, y * step + step // 2), int(step * size), ink, -1, cv2.LINE_AA)
        return cloth
    size = whole(14, 90)
    figures = [
        cv2.resize(pick(assets.cut_outs), (size, size), interpolation=cv2.INTER_AREA) for _ in range(whole(1, 4))
    ]
    for _ in range(int((SIDE / size) ** 2 * between(0.6, 2.5))):
        figure = np.rot90(pick(figures), whole(0, 3))
        left, top = whole(0, SIDE - size), whole(0, SIDE - size)
        np.copyto(cloth[top : top + size, left : left + size], figure[:, :, :3], where=figure[:, :, 3:] > 128)
    return cloth


def photographed(assets: Assets) -> np.ndarray:
    image = cv2.resize(
        pick(pick([assets.grounds, assets.grounds, assets.walls])), (SIDE, SIDE), interpolation=cv2.INTER_AREA
    )
    mean = np.array(cv2.mean(image)[:3])
    wanted = (
        np.array(pick([pale, colour, _timber])())
        if chance(0.4)
        else mean * between(0.8, 200 / max(mean.max(), 60) + 0.3)
    )
    contrast = scale(0.5, 2.2)
    return cv2.transform(image, np.column_stack([np.eye(3) * contrast, wanted - mean * contrast]))


def view(assets: Assets) -> np.ndarray:
    return assets.picture(SIDE, SIDE)


def make_surface(assets: Assets) -> np.ndarray:
    kind = weighted({plain: 22, wood: 18, marble: 5, checks: 8, motifs: 7, photographed: 36, view: 4})
    surface = kind(assets)
    if kind in (checks, motifs, plain) and chance(0.4):
        folds = 1 - np.abs(clouds(SIDE, SIDE, whole(3, 9), whole(3, 14))) * between(0.03, 0.25)
        surface = cv2.multiply(surface, cv2.merge([folds] * 3), dtype=cv2.CV_8U)
    return surface
