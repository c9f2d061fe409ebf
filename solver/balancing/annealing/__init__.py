"""The annealer of balances, for one person at each station or for teams."""
