"""Speed and memory, each as a ratio of two measurements in one run: `python -m benchmarks [NAME ...]`."""
