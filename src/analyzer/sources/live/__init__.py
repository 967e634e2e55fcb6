"""Audio and calls as they arrive: sound cards, pipes, streams, folders and uploads."""
