"""Who works on which job in each period, so that the orders are met."""
