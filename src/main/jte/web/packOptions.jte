@param java.util.List<dev.plomada.engine.pack.Pack> packs
@param String none
<option value="">${none}</option>
@for(var pack : packs)
  <option value="${pack.id()}">${dev.plomada.web.RulesPage.label(pack)}</option>
@endfor
