"""Muon (Jordan and others, 2024): momentum, with each layer's step made nearly orthogonal."""
import torch


def _orthogonal(matrix: torch.Tensor) -> torch.Tensor:
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(4):
        gram = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * gram @ gram - 4.775 * gram) @ matrix
    return matrix


class Muon(torch.optim.Optimizer):
    def __init__(self, kernels, rate: float, decay: float):
        super().__init__(kernels, {'lr': rate, 'decay': decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for kernel in group['params']:
                momentum = self.state[kernel].setdefault('momentum', torch.zeros_like(kernel))
                momentum.mul_(0.92).add_(kernel.grad)
                direction = _orthogonal(kernel.grad.add(momentum, alpha=0.92).flatten(1))
                kernel.mul_(1 - group['lr'] * group['decay']).sub_(direction.view(kernel.shape), alpha=group['lr'])
