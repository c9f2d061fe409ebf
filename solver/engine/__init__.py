"""What methods stand on: limits, the search context, parameters, results and kernels."""
