"""The optimal filters: separation, denoising, downward continuation and derivatives."""
