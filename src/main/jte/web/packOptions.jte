@param java.util.List<dev.plomada.engine.pack.Pack> packs
@param String none
<option value="">${none}</option>
@for(var pack : packs)
  <option value="${pack.id()}">${pack.manifest().name()} (${pack.manifest().edition()})</option>
@endfor
