"""The optimal filter, place by place.

    L = g S / (g S + lambda (n N + g S_shallow))

S and N are the whole grid's spectra of signal and noise, and S_shallow that of any sources above the depth of
continuation. `noise` maps the noise's strength n. `strengths` maps the geology's strength g for each of the rings and
directions of `sectors`, from what `energy` measures there. `balance` gives L and the ratios that lambda is solved for,
`design` puts these together, `filtering` applies the result, and `overview` maps it for the user.
"""
