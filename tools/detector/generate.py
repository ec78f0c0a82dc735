"""Writes batches of training scenes: generate.py WORK_FOLDER FIRST_SEED BATCHES."""
import sys
from pathlib import Path

import cv2
import numpy as np

from scenes import chance
from scenes.assets import Assets
from scenes.scene import Stock, shoot

SIDE = 128
MASK_SIDE = 32
SCENES_IN_BATCH = 10000
CLOSE_UP_SHARE = 0.4
CELLS = (np.stack(np.meshgrid(np.arange(MASK_SIDE), np.arange(MASK_SIDE)), axis=-1) + 0.5).astype(np.float32)


def depth_inside(corners) -> np.ndarray:
    """How far each cell of the mask lies inside the page, in cells. Negative outside."""
    if corners is None:
        return np.full((MASK_SIDE, MASK_SIDE), -MASK_SIDE)
    starts = corners * MASK_SIDE
    sides = np.roll(starts, -1, axis=0) - starts
    inward = sides[:, ::-1] * (-1, 1) / np.linalg.norm(sides, axis=1, keepdims=True)
    return (CELLS @ inward.T - (starts * inward).sum(axis=1)).min(axis=-1)


def write_batch(assets: Assets, seed: int, folder: Path) -> None:
    chance.seed(seed)
    stock = Stock(assets, SCENES_IN_BATCH // 8)
    images = np.empty((SCENES_IN_BATCH, SIDE, SIDE, 4), np.uint8)
    depths = np.empty((SCENES_IN_BATCH, MASK_SIDE, MASK_SIDE), np.float16)
    for index in range(SCENES_IN_BATCH):
        shot = shoot(stock, 2 * SIDE, chance.chance(CLOSE_UP_SHARE))
        layers = cv2.merge([*reversed(cv2.split(shot.image)), shot.inside])
        images[index] = cv2.resize(layers, (SIDE, SIDE), interpolation=cv2.INTER_AREA)
        depths[index] = depth_inside(shot.corners)
    np.save(folder / f'{seed}.depths.npy', depths)
    np.save(folder / f'{seed}.images.npy', images)


if __name__ == '__main__':
    work, first, count = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    cv2.setNumThreads(1)
    chance.seed(0)
    shared_assets = Assets(work / 'packages')
    (work / 'scenes').mkdir(exist_ok=True)
    for batch in range(first, first + count):
        write_batch(shared_assets, batch, work / 'scenes')
        print(f'Wrote the scenes of seed {batch}', file=sys.stderr)
