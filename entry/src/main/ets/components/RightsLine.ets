import { Access, Rights } from '../protection/Rights';

function textFor(access: Access): Resource {
  const texts: Record<Access, Resource> = {
    'unknown': $r('app.string.dlp_access_unknown'),
    'none': $r('app.string.dlp_access_none'),
    'readOnly': $r('app.string.dlp_access_read_only'),
    'edit': $r('app.string.dlp_access_edit'),
    'fullControl': $r('app.string.dlp_access_full_control'),
  };
  return texts[access];
}

/** The access level, and the limits that have no button to show them. */
@ComponentV2
export struct RightsLine {
  @Param @Require rights: Rights;
  @Param isPrivate: boolean = false;

  build() {
    Flex({ wrap: FlexWrap.Wrap, alignItems: ItemAlign.Center }) {
      Text(textFor(this.rights.access))
        .id(`access-${this.rights.access}`)
        .fontSize(13)
        .fontWeight(FontWeight.Medium)
        .fontColor($r('app.color.on_accent'))
        .padding({ left: 10, right: 10, top: 4, bottom: 4 })
        .borderRadius(12)
        .backgroundColor($r('app.color.accent'))
      Text(this.rights.copy ? $r('app.string.dlp_may_copy') : $r('app.string.dlp_no_copy'))
        .id('copy-right')
        .fontSize(13)
        .fontColor($r('app.color.text_dim'))
        .margin({ left: 12 })
      if (this.isPrivate) {
        Text($r('app.string.dlp_is_private'))
          .id('is-private')
          .fontSize(13)
          .fontColor($r('app.color.text_dim'))
          .margin({ left: 12 })
      }
    }
    .width('100%')
    .padding({ left: 16, right: 16, bottom: 10 })
  }
}
