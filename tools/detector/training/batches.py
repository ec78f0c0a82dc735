"""Draws batches from the generated scenes, and varies what is cheap to vary: the turn, the colour and the noise."""
from pathlib import Path

import cv2
import numpy as np
import torch

from .network import features

TO_YCBCR = np.array([[0.299, 0.587, 0.114], [-0.1687, -0.3313, 0.5], [0.5, -0.4187, -0.0813]])


def _turned(image: np.ndarray, way: int) -> np.ndarray:
    image = cv2.transpose(image) if way & 4 else image
    return cv2.flip(image, (way & 3) - 2) if way & 3 else image


class Batches:
    def __init__(self, folder: Path, seed: int):
        self.random = np.random.default_rng(seed)
        files = sorted(folder.glob('*.images.npy'))
        self.images = [np.asarray(np.load(file, mmap_mode='r')) for file in files]
        self.depths = [np.load(str(file).replace('.images.', '.depths.')) for file in files]
        self.noises = [
            (self.random.normal(0, spread, (256, 256, 4)) * (1, 1, 1, 0)).round().astype(np.int8)
            for spread in (0.3, 0.3, 0.5, 0.5, 1, 1, 2, 4)
        ]

    def _recoloured(self, image: np.ndarray) -> np.ndarray:
        random = self.random
        cast = np.exp(random.normal(0, random.choice([0.02, 0.05, 0.13]), 3))
        mix = np.diag(cast * random.uniform(0.75, 1.15))
        if random.random() < 0.15:
            mix = mix[random.permutation(3)]
        saturation = 0 if random.random() < 0.04 else random.uniform(0.5, 1.25)
        haze = random.uniform(-25, 30)
        matrix = np.eye(4, 5)
        matrix[:3, :3] = np.diag([1 - haze / 255, saturation, saturation]) @ TO_YCBCR @ mix
        matrix[:3, 4] = haze, 128, 128
        return cv2.transform(image, matrix)

    def draw(self, size: int) -> tuple:
        """The network's input, each cell's depth inside the page, and how much of each cell is in the frame."""
        images, depths = [], []
        for _ in range(size):
            file, way, noise, top, left = self.random.integers(
                [len(self.images), 8, len(self.noises), 128, 128]
            ).tolist()
            index = self.random.integers(len(self.images[file]))
            image = self._recoloured(_turned(self.images[file][index], way))
            images.append(cv2.add(image, self.noises[noise][top : top + 128, left : left + 128], dtype=cv2.CV_8U))
            depths.append(_turned(self.depths[file][index].astype(np.float32), way))
        cells = features(torch.from_numpy(np.stack(images)))
        return cells, torch.from_numpy(np.stack(depths)), torch.nn.functional.avg_pool2d(cells[:, 6], 2)
