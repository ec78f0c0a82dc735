"""Trains the network on the generated scenes: train.py WORK_FOLDER STEPS MODEL_FILE."""
import sys
from pathlib import Path

import cv2
import torch
from torch.nn import functional

from training.batches import Batches
from training.muon import Muon
from training.network import Network

BATCH = 48
REPORT_EVERY = 250
# The log-odds to learn for each cell of depth. A ramp, not a step, places the edge within a cell.
SLOPE = 3


def loss_of(network: Network, image, depth, inside) -> tuple:
    mask, coarse = network(image)
    wanted = torch.sigmoid(SLOPE * depth)
    weight = inside * (1 + 2 * (depth.abs() < 1.5))
    loss = functional.binary_cross_entropy_with_logits(mask, wanted, weight)
    loss += 0.3 * functional.binary_cross_entropy_with_logits(
        coarse, functional.avg_pool2d(wanted, 4), functional.avg_pool2d(inside, 4)
    )
    # Relative to the page's area, or thin receipts and small cards would hardly count.
    wrong = ((torch.sigmoid(mask) - wanted).abs() * inside).sum(dim=(1, 2))
    area = (wanted * inside).sum(dim=(1, 2))
    error = (wrong / (area + wrong + 20)).mean()
    return loss + error, error.item()


def train(network: Network, batches: Batches, steps: int, checkpoint: Path) -> None:
    kernels = [layer.weight for name, layer in network.convolutions.items() if name != 'mask']
    others = [parameter for parameter in network.parameters() if not any(parameter is kernel for kernel in kernels)]
    optimisers = [Muon(kernels, rate=0.012, decay=0.02), torch.optim.AdamW(others, lr=0.003, weight_decay=0.01)]
    schedules = [
        torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: min((step + 1) / 50, 1, 1.4 * (1 - step / steps)))
        for optimiser in optimisers
    ]
    errors = 0
    for step in range(1, steps + 1):
        loss, error = loss_of(network, *batches.draw(BATCH))
        network.zero_grad(set_to_none=True)
        loss.backward()
        for optimiser, schedule in zip(optimisers, schedules):
            optimiser.step()
            schedule.step()
        errors += error
        if step % REPORT_EVERY == 0:
            print(f'Step {step} of {steps}: {errors / REPORT_EVERY:.2%} of the mask is wrong', file=sys.stderr)
            torch.save(network.state_dict(), checkpoint)
            errors = 0


if __name__ == '__main__':
    work, step_count, model_file = Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3])
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    torch.manual_seed(0)
    trained = Network().to(memory_format=torch.channels_last)
    train(trained, Batches(work / 'scenes', 0), step_count, work / 'checkpoint.pt')
    model_file.write_bytes(trained.to_bytes())
