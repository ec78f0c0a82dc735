"""Draws flat things under a perspective. A `place` is a 3 by 3 matrix from a thing's own plane to the frame."""
import math

import cv2
import numpy as np

UNIT_SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], np.float64)


def placed(x=0.0, y=0.0, width=1.0, height=None, angle=0.0) -> np.ndarray:
    """Scales, then turns, then moves."""
    height = width if height is None else height
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([[width * cos, -height * sin, x], [width * sin, height * cos, y], [0, 0, 1]])


def centred(x: float, y: float, width: float, height: float, angle=0.0) -> np.ndarray:
    """Places the unit square by its centre."""
    return placed(x, y, width, height, angle) @ placed(-0.5, -0.5)


def project(place: np.ndarray, points) -> np.ndarray:
    mapped = np.asarray(points, np.float64) @ place[:, :2].T + place[:, 2]
    return mapped[:, :2] / np.maximum(mapped[:, 2:], 0.05)


def mapping(source: np.ndarray, target: np.ndarray) -> np.ndarray:
    matrix = cv2.getPerspectiveTransform(source.astype(np.float32), target.astype(np.float32))
    return matrix * np.sign(matrix[2] @ [*source.mean(axis=0), 1])


class Canvas:
    def __init__(self, side: int, view: np.ndarray):
        """`view` takes the frame to the unit square that the canvas shows."""
        self.side = side
        self.image = np.zeros((side, side, 3), np.uint8)
        # OpenCV counts from the centre of the first pixel.
        self.to_pixels = placed(-0.5, -0.5, side) @ view

    def pixels(self, place: np.ndarray, points) -> np.ndarray:
        return np.clip(project(self.to_pixels @ place, points), -20 * self.side, 20 * self.side)

    def tiled(self, texture: np.ndarray, place: np.ndarray) -> np.ndarray:
        matrix = self.to_pixels @ place @ placed(width=1 / texture.shape[1], height=1 / texture.shape[0])
        return cv2.warpPerspective(texture, matrix, (self.side, self.side), borderMode=cv2.BORDER_WRAP)

    def polygon(self, place: np.ndarray, points, mask=None) -> np.ndarray:
        mask = np.zeros((self.side, self.side), np.uint8) if mask is None else mask
        return cv2.fillPoly(mask, [(self.pixels(place, points) * 16).astype(np.int32)], 255, cv2.LINE_AA, 4)

    def strokes(self, place: np.ndarray, lines, thickness: float, mask=None) -> np.ndarray:
        mask = np.zeros((self.side, self.side), np.uint8) if mask is None else mask
        start = np.asarray(lines[0][0])
        probe = self.pixels(place, [start, start + (thickness, 0), start + (0, thickness)])
        width = np.linalg.norm(probe[1:] - probe[0], axis=1).prod() ** 0.5
        points = self.pixels(place, np.reshape(lines, (-1, 2))).reshape(len(lines), -1, 2)
        return cv2.polylines(
            mask,
            list((points * 16).astype(np.int32)),
            False,
            255,
            int(np.clip(width, 1, self.side / 3)),
            cv2.LINE_AA,
            4,
        )

    def paint(self, mask: np.ndarray, fill) -> None:
        """`fill` is a colour, or an image of the canvas's size."""
        left, top, width, height = cv2.boundingRect(mask)
        if width:
            region = np.s_[top : top + height, left : left + width]
            if isinstance(fill, tuple):
                source = cv2.rectangle(np.empty((height, width, 3), np.uint8), (0, 0), (width, height), fill, -1)
            else:
                source = fill[region]
            cover = mask[region] * np.float32(1 / 255)
            self.image[region] = cv2.blendLinear(source, self.image[region], cover, 1 - cover)

    def shadow(self, mask: np.ndarray, offset, softness: float, depth: float) -> None:
        """Offset and softness are fractions of the canvas."""
        shift = np.array([[1, 0, offset[0] * self.side], [0, 1, offset[1] * self.side]], np.float64)
        moved = cv2.warpAffine(mask, shift, mask.shape, flags=cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)
        blur = 2 * int(softness * self.side) + 1
        light = cv2.convertScaleAbs(cv2.blur(moved, (blur, blur)), alpha=-depth, beta=255)
        self.image = cv2.multiply(self.image, cv2.merge([light] * 3), scale=1 / 255)

    def warped(self, sprite: np.ndarray, place: np.ndarray, pad=0) -> tuple:
        """The colour and the alpha of a sprite whose unit square lies `pad` pixels inside it."""
        height, width = sprite.shape[:2]
        matrix = self.to_pixels @ place @ placed(width=1 / (width - 2 * pad), height=1 / (height - 2 * pad))
        matrix = matrix @ placed(0.5 - pad, 0.5 - pad)
        corners = project(matrix, UNIT_SQUARE * (width, height))
        layer = np.zeros((self.side, self.side, 4), np.uint8)
        left, top = np.clip(corners.min(axis=0), 0, self.side).astype(int)
        right, bottom = np.clip(corners.max(axis=0) + 1, 0, self.side).astype(int)
        if right > left and bottom > top:
            if cv2.contourArea(corners.astype(np.float32)) < width * height / 3:
                sprite = cv2.blur(sprite, (3, 3))
            layer[top:bottom, left:right] = cv2.warpPerspective(
                sprite, placed(-left, -top) @ matrix, (right - left, bottom - top)
            )
        return cv2.cvtColor(layer, cv2.COLOR_BGRA2BGR), cv2.extractChannel(layer, 3)
