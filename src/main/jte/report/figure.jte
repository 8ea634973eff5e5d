@param dev.plomada.render.drawing.Figure figure
<figure>$unsafe{figure.svg()}<figcaption>${figure.caption()}</figcaption></figure>
