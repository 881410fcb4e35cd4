:- trust comp price/2 + sideff_free.
